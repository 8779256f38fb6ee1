'#type': page

content:
  '#cache':
    tags: ['node_list:recipe']
    contexts: ['url.query_args:page']
    max-age: 3600
  title: { '#type': page_title, '#title': Soups for winter }
  messages:
    '#type': status_messages
    '#message_list':
      status: [Your recipe has been saved.]
  intro:
    '#type': inline_template
    '#template': '<p>{{ count }} recipes, ready in {{ time }}.</p>'
    '#context': { count: 14, time: an hour }
  recipes:
    '#type': table
    '#header': [Recipe, Serves, Time]
    '#rows':
      - [Leek and potato, 4, 35 min]
      - [Red lentil with lemon, 6, 30 min]
      - [Roast squash, 4, 50 min]
    '#cache': { tags: ['node:1', 'node:2', 'node:3'] }
  pager:
    '#type': pager
    '#total_pages': 5
    '#url': /soups
    '#pagination_heading_level': h2

# This part differs for each visitor. It comes later, so the rest can be cached for all.
sidebar_first:
  basket:
    '#lazy_builder': ['basket:build', [3]]
    '#create_placeholder': true

footer:
  '#markup': Cooked with <a href="/about">care</a>.
