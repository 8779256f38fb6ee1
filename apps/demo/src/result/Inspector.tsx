import { useEffect, useMemo, useState } from 'react';
import { report, type ThemeFacts } from '../frame/messages';
import { describeProps } from './hookProps';

/** Follows the pointer and the focus, reports the themed tags there, and outlines the one at `depth`. */
export function Inspector({ depth }: { depth: number }) {
  const [hovered, setHovered] = useState<Element | null>(null);
  const [chosen, setChosen] = useState<Element | null>(null);

  useEffect(() => {
    const controller = new AbortController();
    const choose = ({ target }: Event) => {
      setChosen(themedTag(target));
      setHovered(null);
    };
    addEventListener('pointerover', ({ target }) => setHovered(themedTag(target)), controller);
    document.documentElement.addEventListener('pointerleave', () => setHovered(null), controller);
    addEventListener('pointerdown', choose, controller);
    // A click on a label moves the focus to its control, but it is the label that was meant.
    addEventListener('keyup', (event) => event.key === 'Tab' && choose(event), controller);
    // The focus may have come before this did.
    setChosen(themedTag(document.activeElement));
    return () => controller.abort();
  }, []);

  const target = hovered ?? chosen;
  const chain = useMemo(() => themedChain(target), [target]);
  useEffect(() => report({ inspected: chain.map(readFacts) }), [chain]);
  useEffect(() => {
    const tag = chain[depth];
    tag?.setAttribute('data-inspected', '');
    return () => tag?.removeAttribute('data-inspected');
  }, [chain, depth]);

  return null;
}

function themedTag(target: EventTarget | null): Element | null {
  return target instanceof Element ? target.closest('[data-ra-hook]') : null;
}

function themedChain(tag: Element | null): Element[] {
  return tag ? [tag, ...themedChain(themedTag(tag.parentElement))] : [];
}

function readFacts(tag: Element): ThemeFacts {
  const read = (name: string) => tag.getAttribute(`data-ra-${name}`) ?? '';
  const list = (name: string) => read(name).split(' ').filter(Boolean);
  return {
    path: read('path'),
    hook: read('hook'),
    suggestions: list('suggestions'),
    winner: read('winner'),
    component: read('component'),
    wrappers: list('wrappers'),
    props: describeProps(read('path'), read('hook')),
  };
}
