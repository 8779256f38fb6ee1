<?php

declare(strict_types=1);

namespace Drupal\shop\Form;

use Drupal\Core\Cache\Cache;
use Drupal\Core\Form\{ConfigFormBase, FormStateInterface};
use Drupal\Core\StringTranslation\TranslatableMarkup as Text;
use Drupal\shop\Validator;

/**
 * Asks how to reach the shop.
 */
final class ContactForm extends ConfigFormBase {

  private const SIZES = ['s' => 'Small', 'l' => 'Large'];

  public function __construct(private readonly object $mailer) {}

  public function getFormId(): string {
    return 'shop_contact';
  }

  #[\Override]
  public function buildForm(array $form, FormStateInterface $form_state): array {
    $form_state->disableCache();
    $required = ['#required' => TRUE];

    // The shop's own address.
    $form['mail'] = $required + [
      '#type' => 'email',
      '#title' => $this->t('E-mail'),
      '#element_validate' => [[Validator::class, 'mail'], [static::class, 'check'], [$this, 'unique']],
    ];
    $form['size'] = array('#type' => 'select', '#title' => new Text('Size'), '#options' => self::SIZES);
    $form['#cache']['max-age'] = Cache::PERMANENT;
    return parent::buildForm($form, $form_state);
  }

  public function submitForm(array &$form, FormStateInterface $form_state): void {
    foreach ($form_state->getValues() as $value) {
      $this->mailer->send($value);
    }
  }

}
