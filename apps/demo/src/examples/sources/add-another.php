$form['guests'] = [
  '#type' => 'fieldset',
  '#title' => $this->t('Who is coming?'),
  '#tree' => TRUE,
  '#process' => ['::buildGuests'],
];

$form['actions'] = ['#type' => 'actions'];
$form['actions']['add'] = [
  '#type' => 'submit',
  '#value' => $this->t('Add another guest'),
  '#submit' => ['::addGuest'],
  '#limit_validation_errors' => [],
  '#ajax' => ['callback' => '::refreshGuests'],
];
$form['actions']['submit'] = [
  '#type' => 'submit',
  '#value' => $this->t('Book the table'),
  '#button_type' => 'primary',
];
