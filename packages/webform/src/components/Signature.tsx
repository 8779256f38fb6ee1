import { useField, useRenderContext } from '@render-array/react';
import { useEffect, useRef, useState, type PointerEvent } from 'react';

const [WIDTH, HEIGHT] = [600, 200];

/** Theme hook `webform_signature`: a pad to draw on. Whoever cannot draw types a name, which is drawn for them. */
export function Signature() {
  const { t } = useRenderContext();
  const { value, setValue, id, describedBy, invalid, disabled, readOnly } = useField<string>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const drawn = useRef('');
  const [name, setName] = useState('');
  const isLocked = disabled || readOnly;
  const pen = () => canvas.current?.getContext('2d');
  const save = (image = canvas.current?.toDataURL('image/png') ?? '') => setValue((drawn.current = image));

  // A value that was not drawn here is a stored one, or comes back with its page.
  useEffect(() => {
    if ((value || '') === drawn.current) return;
    const context = canvas.current?.getContext('2d');
    context?.clearRect(0, 0, WIDTH, HEIGHT);
    if (!value?.startsWith('data:image/png;')) return;
    const image = new Image();
    image.onload = () => context?.drawImage(image, 0, 0, WIDTH, HEIGHT);
    image.src = value;
    return () => void (image.onload = null);
  }, [value]);

  function draw({ currentTarget, clientX, clientY, pointerId, type }: PointerEvent<HTMLCanvasElement>): void {
    const context = pen();
    if (!context || isLocked) return;
    if (type === 'pointerdown') {
      currentTarget.setPointerCapture(pointerId);
      Object.assign(context, { lineWidth: 3, lineCap: 'round', lineJoin: 'round' }).beginPath();
    } else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    context.lineTo(((clientX - left) * WIDTH) / width, ((clientY - top) * HEIGHT) / height);
    context.stroke();
    if (type === 'pointerup' || type === 'pointercancel') save();
  }

  function write(text: string): void {
    const context = pen();
    setName(text);
    context?.clearRect(0, 0, WIDTH, HEIGHT);
    if (!context || text.trim() === '') return save('');
    Object.assign(context, { font: 'italic 64px serif', textAlign: 'center', textBaseline: 'middle' });
    context.fillText(text, WIDTH / 2, HEIGHT / 2, WIDTH - 40);
    save();
  }

  const pointer = { onPointerDown: draw, onPointerMove: draw, onPointerUp: draw, onPointerCancel: draw };
  return (
    <div className="webform-signature">
      <canvas ref={canvas} width={WIDTH} height={HEIGHT} aria-hidden {...pointer} />
      <input
        type="text"
        className="form-text"
        id={id}
        value={name}
        placeholder={t('webform_signature_hint', 'Or type your name')}
        disabled={isLocked}
        aria-describedby={describedBy}
        aria-invalid={invalid || undefined}
        onChange={({ target }) => write(target.value)}
      />
      <button type="button" className="button" disabled={isLocked || !value} onClick={() => write('')}>
        {t('webform_signature_clear', 'Clear')}
      </button>
    </div>
  );
}
