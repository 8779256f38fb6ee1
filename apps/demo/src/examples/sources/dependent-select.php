$form['country'] = [
  '#type' => 'select',
  '#title' => $this->t('Country'),
  '#required' => TRUE,
  '#options' => ['be' => 'Belgium', 'jp' => 'Japan', 'ke' => 'Kenya'],
  '#ajax' => [
    'callback' => '::listCities',
    'wrapper' => 'cities',
    'progress' => ['message' => $this->t('Finding cities…')],
  ],
];

// The callback's array takes the place of this one.
$form['cities'] = [
  '#type' => 'container',
  '#attributes' => ['id' => 'cities'],
  '#markup' => $this->t('Choose a country to see its cities.'),
];

$form['actions'] = ['#type' => 'actions'];
$form['actions']['submit'] = [
  '#type' => 'submit',
  '#value' => $this->t('Save'),
  '#button_type' => 'primary',
];
