$form['name'] = [
  '#type' => 'textfield',
  '#title' => $this->t('Your name'),
  '#description' => $this->t('Change this text, and watch the result.'),
  '#required' => TRUE,
];

$form['topic'] = [
  '#type' => 'radios',
  '#title' => $this->t('What is it about?'),
  '#options' => [
    'question' => $this->t('A question'),
    'idea' => $this->t('An idea'),
    'other' => $this->t('Something else'),
  ],
  '#default_value' => 'question',
];

$form['other'] = [
  '#type' => 'textfield',
  '#title' => $this->t('What else?'),
  '#states' => [
    'visible' => [':input[name="topic"]' => ['value' => 'other']],
  ],
];

$form['actions'] = ['#type' => 'actions'];
$form['actions']['submit'] = [
  '#type' => 'submit',
  '#value' => $this->t('Send'),
  '#button_type' => 'primary',
];
