import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Frame } from './Frame';
import { keepLinksHere } from './keepLinksHere';
import './result.css';

keepLinksHere();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Frame />
  </StrictMode>,
);
