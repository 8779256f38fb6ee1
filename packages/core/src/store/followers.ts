import type { Follower } from '../contracts/defineElement';
import type { FormStore } from './FormStore';

/** A control that takes its text from another until it is edited. */
export interface FollowingControl extends Follower {
  name: string;
}

/** The controls that follow another, by that one's name. */
export function followersOf({ cache, form }: FormStore): Map<string, FollowingControl[]> {
  if (cache.followers) return cache.followers;
  const followers = (cache.followers = new Map<string, FollowingControl[]>());
  for (const { control, element, definition } of form.fields.values()) {
    const follows = control && element['#takes_input'] ? definition?.follows?.(element) : undefined;
    const source = follows && form.fields.get(follows.source.join('.'))?.control?.name;
    if (source) followers.set(source, [...(followers.get(source) ?? []), { ...follows, name: control!.name }]);
  }
  return followers;
}
