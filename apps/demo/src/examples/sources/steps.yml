'#process': ['::showStep']

who:
  '#type': fieldset
  '#title': 'Step 1 of 3: you'
  name: { '#type': textfield, '#title': Name, '#required': true }
  email: { '#type': email, '#title': Email }

what:
  '#type': fieldset
  '#title': 'Step 2 of 3: your plot'
  size:
    '#type': radios
    '#title': Size
    '#options': { bed: A raised bed, half: Half a plot, full: A full plot }
    '#required': true

agree:
  '#type': fieldset
  '#title': 'Step 3 of 3: the rules'
  rules: { '#type': checkbox, '#title': I will water it, '#required': true }

actions:
  '#type': actions
  next:
    '#type': submit
    '#value': Next
    '#button_type': primary
    '#submit': ['::nextStep']
  finish:
    '#type': submit
    '#value': Join the garden
    '#button_type': primary
    '#submit': ['::finishSteps']
  back:
    '#type': submit
    '#value': Back
    '#submit': ['::previousStep']
    '#limit_validation_errors': []
