import { useEffect, useEffectEvent, useState } from 'react';
import { checkMessage } from '../frame/checkMessage';
import { listen, tellFrame, type FrameMessage, type Report, type Subject, type View } from '../frame/messages';

/** Keeps the result's frame showing `subject`, and collects what it reports. `onMessage` hears every message. */
export function useFrame(subject: Subject, view: View, onMessage: (message: FrameMessage) => void) {
  const [frame, setFrame] = useState<HTMLIFrameElement | null>(null);
  // A new object for each load, since a frame that is reloaded has to be told everything again.
  const [load, setLoad] = useState<{ frame: HTMLIFrameElement }>();
  const [report, setReport] = useState<{ frame?: HTMLIFrameElement; facts: Report }>({ facts: {} });

  const hear = useEffectEvent((from: HTMLIFrameElement, given: unknown) => {
    const message = checkMessage(given);
    if (message?.type === 'ready') setLoad({ frame: from });
    if (message?.type === 'report') {
      setReport((old) => ({ frame: from, facts: { ...(old.frame === from && old.facts), ...message.report } }));
    }
    if (message) onMessage(message);
  });
  useEffect(() => (frame ? listen(frame.contentWindow!, (message) => hear(frame, message)) : undefined), [frame]);

  // The answers come from the frame, so they are no reason to tell it anything.
  const sendSubject = useEffectEvent(() => load && tellFrame(load.frame, { subject }));
  const { id, run, array, overrides, live } = subject;
  useEffect(() => void sendSubject(), [load, id, run, array, overrides, live?.baseUrl, live?.path]);

  const { look, dir, watchesHtml, inspectedDepth } = view;
  useEffect(() => {
    if (load) tellFrame(load.frame, { view: { look, dir, watchesHtml, inspectedDepth } });
  }, [load, look, dir, watchesHtml, inspectedDepth]);

  return { setFrame, report: report.frame === frame ? report.facts : {} };
}
