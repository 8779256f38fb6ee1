<?php

namespace Drupal\shop\Form;

class ShopSettingsForm extends ConfigFormBase {

  const CARRIERS = ['post' => 'Post', 'courier' => 'Courier'];

  public function buildForm(array $form, FormStateInterface $form_state) {
    $config = $this->config('shop.settings');

    $form['name'] = [
      '#type' => 'textfield',
      '#title' => $this->t('Shop name'),
      '#default_value' => $config->get('name'),
      '#required' => TRUE,
    ];
    foreach (self::CARRIERS as $id => $label) {
      $form[$id] = $this->priceField($label);
    }
    if ($this->currentUser()->hasPermission('close shop')) {
      $form['closed'] = ['#type' => 'checkbox', '#title' => $this->t('Closed')];
    }
    return parent::buildForm($form, $form_state);
  }

  private function priceField(string $carrier): array {
    return [
      '#type' => 'number',
      '#title' => $this->t('Price by @carrier', ['@carrier' => strtolower($carrier)]),
      '#step' => 0.01,
      '#field_prefix' => '€',
    ];
  }

}
