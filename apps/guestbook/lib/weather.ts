import { connection } from 'next/server';
import { setTimeout } from 'node:timers/promises';

/** A slow lazy builder. It asks the service at `WEATHER_URL`, or else pretends to. */
export async function weather(city: string) {
  // Waits for a request, so that the result is no part of the prerendered page.
  await connection();
  const url = process.env.WEATHER_URL;
  const report = url ? await fetch(url).then(readReport) : await setTimeout(1500, 'sunny');
  return { '#prefix': '<p>', '#plain_text': `It is ${report} in ${city}.`, '#suffix': '</p>' };
}

function readReport(response: Response): Promise<string> {
  if (!response.ok) throw new Error(`The weather service answered ${response.status}.`);
  return response.text();
}
