hours:
  '#type': timerange
  '#title': Opening hours
  '#required': true
  '#default_value': { start: '09:00', end: '17:30' }

last_orders:
  '#type': time
  '#title': Last orders
  '#description': A timerange is made of two of these.

actions:
  '#type': actions
  save: { '#type': submit, '#value': Save, '#button_type': primary }
