import { startFrame } from '../result/startFrame';
import { runOverrides } from './runOverrides';

// Opened by itself, or in a frame without the sandbox, this page would give a stranger's code the playground's origin.
if (origin === 'null' && parent !== window) startFrame(runOverrides);
else document.body.textContent = 'This page runs only in the playground’s sandboxed frame.';
