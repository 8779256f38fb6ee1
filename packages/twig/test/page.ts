import { twig } from '@render-array/twig';

document.title = twig.renderTemplate('{% for n in list %}{{ (n * 1.5)|number_format(1) }};{% endfor %}', {
  list: ['1', 2],
});
