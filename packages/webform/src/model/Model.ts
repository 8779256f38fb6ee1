import type { Conditions, StateTrigger, Translate } from '@render-array/core';
import type { Definition } from '../source/Definition';
import type { WebformLimits } from '../support/limits';
import type { Properties } from '../support/read';
import type { Answers, Target } from './Answers';
import type { Kind } from './Kind';
import type { WebformOptions } from './WebformOptions';

/** One element of a webform, or one part of a composite, with its translation, options and access settled. */
export interface WebformElement {
  key: string;
  /** Keys from the root, joined by dots. */
  path: string;
  type: string;
  properties: Properties;
  parent?: WebformElement;
  children: WebformElement[];
  /** The parts of a composite that hold answers. */
  parts: Field[];
  /** All its parts, with any markup between them. */
  layout: WebformElement[];
  /** The most rows that it may have, whatever its own limit. */
  mostRows: number;
  /** Its default as the form has it, before tokens are replaced. */
  writtenDefault?: unknown;
  /** How it holds an answer. Containers and markup hold none. */
  kind?: Kind;
  /** Whether this visitor may see it. */
  access: boolean;
  /** Whether its conditions count. They do for a `value` element too, which no visitor sees. */
  hasConditions: boolean;
  /** The wizard page that it is on, or is. */
  page?: WebformElement;
  conditions: Conditions<Target, Answers>;
  /** What the application has to supply before it can be rendered. */
  missing?: string;
  /** Whether its answer can be typed meanwhile. */
  isStandIn?: boolean;
  /** The field whose answer it takes while a "same as" box is ticked. */
  sameAs?: { box: Field; source: Field };
}

/** An element that holds an answer. */
export interface Field extends WebformElement {
  kind: Kind;
}

/** Renders a Twig template to HTML. */
export type RenderTemplate = (template: string, context: Record<string, unknown>, batch?: object) => string;

/** Options, with what only a React provider can tell. */
export interface ModelOptions extends WebformOptions {
  renderTemplate?: RenderTemplate;
  triggers?: Readonly<Record<string, StateTrigger>>;
  t?: Translate;
  /** Whether a client sends the answers to Webform REST. */
  isSentByRest?: boolean;
  /** Whether the provider lists the site's text formats. */
  hasTextFormats?: boolean;
  /** Whether the provider has a source of suggestions. */
  canSuggest?: boolean;
  /** The names of uploaded files, by id. */
  fileNames?: ReadonlyMap<string, string>;
  /** Whether files have somewhere to go. */
  canUpload?: boolean;
  /** Whether the application renders this `#type`. Without it, every type is taken on trust. */
  canRender?: (type: string) => boolean;
}

/** A webform as one visitor gets it. */
export interface Model extends Omit<Definition, 'elements'> {
  elements: WebformElement[];
  /** What keeps the source as a whole from being shown as it should be. */
  advice?: string;
  /** The `#attributes` of the form itself. */
  attributes: unknown;
  pages: WebformElement[];
  /** By key, in the order of the form. */
  fields: Map<string, Field>;
  options: ModelOptions;
  timeZone: string;
  limits: WebformLimits;
  t: Translate;
}
