import type { FormHandle } from '@render-array/react/engine';
import { controlTag, descendants, nameOf } from '../model/PageNode';
import { toData, toText } from '../model/read';
import { readNodes } from '../model/readNodes';
import { queryAll } from '../visit/focus';
import type { Call } from './Call';
import type { Match } from './createMirror';
import { insert } from './insert';

type Method = (match: Match, args: unknown[], call: Call) => void;

const classesOf = (value: unknown) => toText(value).split(/\s+/).filter(Boolean);

function setClasses({ attributes }: Match, names: unknown, isOn?: boolean): void {
  const classes = new Set(classesOf(attributes.class));
  for (const name of classesOf(names)) classes[(isOn ?? !classes.has(name)) ? 'add' : 'delete'](name);
  attributes.class = [...classes].join(' ');
}

function setAttribute({ attributes }: Match, name: unknown, value: unknown): void {
  if (value === false || value === null || value === undefined) delete attributes[toText(name)];
  else attributes[toText(name)] = value;
}

/** Acts on a control through its form, once the page is up to date. */
function onControl(act: (handle: FormHandle, name: string) => unknown): Method {
  return ({ node }, _, { visit }) => {
    visit.afterRender.push(() => {
      const form = [...visit.forms.values()].find((one) => descendants(one.node.children).includes(node));
      if (form && nameOf(node)) void act(form.handle, nameOf(node).replace(/\[]$/, ''));
    });
  };
}

const focus: Method = (match, args, call) => {
  const { visit } = call;
  if (controlTag(match.node)) return onControl((handle, name) => handle.focus(name))(match, args, call);
  const id = toText(match.attributes.id);
  if (id) visit.afterRender.push(() => queryAll(visit.root, `#${CSS.escape(id)}`)[0]?.focus());
};

const press = onControl((handle, name) => handle.submit(name));
const change = onControl((handle, name) => handle.enter(name, handle.getInput(name)));
const EVENTS: Record<string, Method> = { mousedown: press, click: press, change, blur: change, focus };

/** The methods of jQuery that the command `invoke` may name. */
export const methods: Record<string, Method> = {
  val(match, args, call) {
    const value = Array.isArray(args[0]) ? args[0].map(toText) : toText(args[0]);
    onControl((handle, name) => handle.setInput({ [name]: value }))(match, args, call);
  },
  trigger(match, args, call) {
    const event = toText(args[0]);
    if (Object.hasOwn(EVENTS, event)) EVENTS[event]!(match, args, call);
    else call.visit.options.report('', `Nothing listens for the event "${event}", which an Ajax command sets off.`);
  },
  ...EVENTS,
  addClass: (match, [names]) => setClasses(match, names, true),
  removeClass: (match, [names]) => setClasses(match, names, false),
  toggleClass: (match, [names]) => setClasses(match, names),
  attr: (match, [name, value]) => setAttribute(match, name, value),
  removeAttr: (match, [name]) => setAttribute(match, name, null),
  prop(match, args, call) {
    if (args[0] !== 'checked') return setAttribute(match, args[0], args[1]);
    const input = args[1] ? toText(match.attributes.value) : null;
    onControl((handle, name) => handle.setInput({ [name]: input }))(match, args, call);
  },
  hide: (match) => setAttribute(match, 'hidden', true),
  show: (match) => setAttribute(match, 'hidden', false),
  css(match, [name, value]) {
    const rules = Object.entries(typeof name === 'string' ? { [name]: value } : toData(name));
    const declarations = rules.map(([key, given]) => `${key.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${toText(given)}`);
    match.attributes.style = [toText(match.attributes.style), ...declarations].filter(Boolean).join('; ');
  },
  text: (match, [text]) => void insert(match, 'html', [toText(text)]),
  html: (match, [html]) => void insert(match, 'html', readNodes(toText(html))),
  empty: (match) => void insert(match, 'empty', []),
  remove: (match) => void insert(match, 'remove', []),
};
