langcode: en
status: open
id: repair_cafe
title: Repair café booking
elements: |
  you:
    '#type': webform_wizard_page
    '#title': You
    names:
      '#type': webform_flexbox
      first_name:
        '#type': textfield
        '#title': First name
        '#required': true
      last_name:
        '#type': textfield
        '#title': Last name
    email:
      '#type': email
      '#title': Email
      '#description': The server refuses taken@example.com. Try it, and send the form.
      '#required': true
  repair:
    '#type': webform_wizard_page
    '#title': The repair
    item:
      '#type': webform_radios_other
      '#title': What is broken?
      '#options':
        bicycle: A bicycle
        clothes: Clothes
        appliance: An appliance
      '#required': true
    battery:
      '#type': checkbox
      '#title': It has a battery
      '#states':
        visible:
          ':input[name="item[radios]"]':
            value: appliance
    problem:
      '#type': textarea
      '#title': What happens?
      '#rows': 3
      '#counter_type': character
      '#counter_maximum': 200
    fondness:
      '#type': webform_rating
      '#title': How fond of it are you?
settings:
  wizard_progress_bar: true
  preview: 1
  confirmation_type: inline
  confirmation_message: 'Thank you, [webform_submission:values:first_name]. See you on Saturday.'
