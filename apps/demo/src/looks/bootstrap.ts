import ltr from 'bootstrap/dist/css/bootstrap.min.css?inline';
import rtl from 'bootstrap/dist/css/bootstrap.rtl.min.css?inline';
import { bootstrap } from '../../../../examples/bootstrap';
import type { LookDefinition } from './LookDefinition';

export const look: LookDefinition = { css: (dir) => (dir === 'rtl' ? rtl : ltr), theme: bootstrap };
