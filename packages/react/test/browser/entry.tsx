import { act } from 'react';
import { hydrateRoot } from 'react-dom/client';
import '../../styles.css';
import { app } from './app';

window.hydrate = async (array) => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  await act(() => hydrateRoot(document.getElementById('root'), app(array)));
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
};
