import { parse } from '@render-array/core/parse';

const sources = ['{"10": "é", "2": "b",}', '10: é\n2: b', "<?php $form[10] = t('é'); $form[2] = 'b';"];
document.title = JSON.stringify(sources.map((source) => parse(new TextEncoder().encode(source))));
