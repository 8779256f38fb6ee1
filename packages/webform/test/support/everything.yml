id: everything
title: Garden open day
settings:
  preview: 1
  wizard_progress_link: true
  wizard_progress_pages: true
  wizard_preview_link: true
  draft: all
  confirmation_title: See you there
  confirmation_message: <p>Thank you, [webform_submission:values:visitor:first].</p>
elements: |
  about:
    '#type': webform_wizard_page
    '#title': About you
    notice:
      '#type': webform_message
      '#message_type': warning
      '#message_message': <p>Places are <strong>limited</strong>.</p>
      '#message_close': true
    visitor:
      '#type': webform_name
      '#title': Your name
      '#title_display': before
      '#flexbox': true
      '#first__required': true
      '#middle__access': false
      '#suffix__access': false
      '#degree__access': false
    reach:
      '#type': webform_section
      '#title': How we reach you
      '#description': Only about this visit.
      row:
        '#type': webform_flexbox
        phone:
          '#type': tel
          '#title': Phone
          '#input_mask': (999) 999-9999
          '#help': We call only if it rains.
        town:
          '#type': textfield
          '#title': Town
          '#flex': 2
      heard:
        '#type': webform_radios_other
        '#title': How did you hear of us?
        '#options_display': side_by_side
        '#options': { friend: A friend, paper: The paper }
    guests:
      '#type': webform_custom_composite
      '#title': Guests
      '#element':
        name: { '#type': textfield, '#title': Name }
        age: { '#type': number, '#title': Age }
    arrival:
      '#type': datetime
      '#title': Arrival
    size:
      '#type': webform_buttons
      '#title': Shirt
      '#options': size
    stars:
      '#type': webform_rating
      '#title': Last year
      '#step': 0.5
      '#default_value': 3.5
    advice:
      '#type': webform_scale
      '#title': Would you recommend us?
      '#min': 0
      '#max': 10
      '#min_text': Never
      '#max_text': Surely
    beds:
      '#type': webform_likert
      '#title': The beds
      '#questions': { roses: Roses, herbs: Herbs -- By the gate }
      '#answers': likert_quality
    remark:
      '#type': textarea
      '#title': Remark
      '#rows': 2
      '#counter_type': word
      '#counter_maximum': 50
    sketch:
      '#type': site_sketch
      '#title': Sketch
    signed:
      '#type': webform_signature
      '#title': Signature
  last:
    '#type': webform_wizard_page
    '#title': Rules
    terms:
      '#type': webform_terms_of_service
      '#title': I accept the {house rules}.
      '#terms_content': <p>Stay on the paths.</p>
      '#required': true
