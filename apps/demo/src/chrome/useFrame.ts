import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { listen, tellFrame, type FrameMessage, type Report, type Subject, type View } from '../messages';

/** Keeps the result's frame showing `subject`, and collects what it reports. `onMessage` hears every message. */
export function useFrame(subject: Subject, view: View, onMessage: (message: FrameMessage) => void) {
  const frame = useRef<HTMLIFrameElement>(null);
  const [report, setReport] = useState<Report>({});
  // A count, since a frame that is reloaded has to be told everything again.
  const [loads, setLoads] = useState(0);

  const hear = useEffectEvent((message: FrameMessage) => {
    if (message.type === 'ready') setLoads((count) => count + 1);
    if (message.type === 'report') setReport((old) => ({ ...old, ...message.report }));
    onMessage(message);
  });
  useEffect(() => listen<FrameMessage>(frame.current!.contentWindow!, (message) => hear(message)), []);

  // The answers come from the frame, so they are no reason to tell it anything.
  const sendSubject = useEffectEvent(() => tellFrame(frame.current!.contentWindow!, { subject }));
  useEffect(() => {
    if (loads > 0) sendSubject();
  }, [loads, subject.id, subject.run, subject.array]);

  const { look, dir, watchesHtml, inspectedDepth } = view;
  useEffect(() => {
    if (loads > 0) tellFrame(frame.current!.contentWindow!, { view: { look, dir, watchesHtml, inspectedDepth } });
  }, [loads, look, dir, watchesHtml, inspectedDepth]);

  return { frame, report };
}
