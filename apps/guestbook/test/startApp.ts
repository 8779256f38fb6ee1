import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { env, run } from '../../../testing/packages/run.ts';

const app = join(import.meta.dirname, '..');
const next = join(app, 'node_modules/next/dist/bin/next');

/** Builds the app for production, which checks its types too, and serves it beside a weather service of the test's. */
export async function startApp(answerWeather) {
  await run(app, 'node', next, 'build');
  const weather = createServer((_request, response) => answerWeather(response));
  await once(weather.listen(0, '127.0.0.1'), 'listening');
  const server = spawn('node', [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: app,
    env: { ...env, WEATHER_URL: `http://127.0.0.1:${weather.address().port}` },
  });
  let log = '';
  const url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(log)));
    server.stderr.on('data', (text) => (log += text));
    server.stdout.on('data', (text) => {
      log += text;
      if (log.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]);
    });
  });
  return {
    url,
    close() {
      server.kill('SIGKILL');
      weather.close();
      weather.closeAllConnections();
    },
  };
}
