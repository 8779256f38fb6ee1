import type { AjaxCallback } from '@render-array/core';

const CITIES: Record<string, Record<string, string>> = {
  be: { antwerp: 'Antwerp', ghent: 'Ghent', liege: 'Liège' },
  jp: { kyoto: 'Kyoto', osaka: 'Osaka', sapporo: 'Sapporo' },
  ke: { kisumu: 'Kisumu', mombasa: 'Mombasa', nairobi: 'Nairobi' },
};

export const listCities: AjaxCallback = async ({ values }) => {
  // An application would ask its server here.
  await new Promise((resolve) => setTimeout(resolve, 500));
  const options = CITIES[String(values.country)] ?? {};
  return {
    '#type': 'container',
    '#attributes': { id: 'cities' },
    city: { '#type': 'select', '#title': 'City', '#options': options, '#required': true },
  };
};
