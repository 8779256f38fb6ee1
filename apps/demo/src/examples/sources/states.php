$by_post = [':input[name="delivery"]' => ['value' => 'post']];
$is_gift = [':input[name="gift"]' => ['checked' => TRUE]];

$form['delivery'] = [
  '#type' => 'radios',
  '#title' => t('How do you want your tickets?'),
  '#options' => ['email' => t('By email'), 'post' => t('By post')],
  '#default_value' => 'email',
];

$form['address'] = [
  '#type' => 'textarea',
  '#title' => t('Address'),
  '#rows' => 3,
  '#states' => ['visible' => $by_post, 'required' => $by_post],
];

$form['gift'] = ['#type' => 'checkbox', '#title' => t('They are a gift')];

// Conditions in one array must all hold.
$form['wrap'] = [
  '#type' => 'checkbox',
  '#title' => t('Wrap them'),
  '#description' => t('Only for a gift that is sent by post.'),
  '#states' => ['enabled' => $by_post + $is_gift],
];

// Of a list of arrays, one is enough.
$form['extras'] = [
  '#type' => 'details',
  '#title' => t('Add a note'),
  '#states' => ['expanded' => [$by_post, 'or', $is_gift]],
  'note' => ['#type' => 'textfield', '#title' => t('Note')],
];

$form['actions'] = [
  '#type' => 'actions',
  'order' => ['#type' => 'submit', '#value' => t('Order'), '#button_type' => 'primary'],
];
