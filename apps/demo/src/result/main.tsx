import { startFrame } from './startFrame';

startFrame();
