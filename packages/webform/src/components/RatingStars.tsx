import { useField, type HookProps } from '@render-array/react';

/** `children` is the slider. */
export interface WebformRatingStarsProps extends HookProps {
  max: number;
}

const MOST_STARS = 100;

/** Theme hook `webform_rating_stars`. The stars only show the value: the slider that lies over them is the control. */
export function RatingStars({ children, max }: WebformRatingStarsProps) {
  const { value } = useField<number>();
  const fill = (star: number) => (value >= star + 1 ? 'full' : value > star ? 'half' : 'none');
  return (
    <span className="webform-rating">
      {children}
      <span className="webform-rating__stars" aria-hidden>
        {Array.from({ length: Math.min(Math.ceil(max), MOST_STARS) }, (_, star) => (
          <span key={star} data-fill={fill(star)} />
        ))}
      </span>
    </span>
  );
}
