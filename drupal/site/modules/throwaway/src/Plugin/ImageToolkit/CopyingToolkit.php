<?php

declare(strict_types=1);

namespace Drupal\throwaway\Plugin\ImageToolkit;

use Drupal\Core\Form\FormStateInterface;
use Drupal\Core\ImageToolkit\Attribute\ImageToolkit;
use Drupal\Core\ImageToolkit\ImageToolkitBase;
use Drupal\Core\StringTranslation\TranslatableMarkup;
use Symfony\Component\DependencyInjection\ContainerInterface;

/**
 * Reads an image's size, and saves every derivative as a copy of the original.
 */
#[ImageToolkit(id: 'throwaway', title: new TranslatableMarkup('Copies images unchanged'))]
final class CopyingToolkit extends ImageToolkitBase {

  /**
   * What getimagesize() says of the source.
   */
  private array $facts = [];

  public static function create(
    ContainerInterface $container,
    array $configuration,
    $plugin_id,
    $plugin_definition,
  ): static {
    return new self(
      $configuration,
      $plugin_id,
      $plugin_definition,
      $container->get('image.toolkit.operation.manager'),
      $container->get('logger.channel.image'),
      $container->get('config.factory'),
    );
  }

  public static function isAvailable(): bool {
    return TRUE;
  }

  public static function getSupportedExtensions(): array {
    return ['png', 'jpg', 'jpeg', 'gif', 'webp'];
  }

  public function parseFile(): bool {
    $this->facts = @getimagesize($this->getSource()) ?: [];
    return $this->isValid();
  }

  public function isValid(): bool {
    return $this->facts !== [];
  }

  public function getWidth(): ?int {
    return $this->facts[0] ?? NULL;
  }

  public function getHeight(): ?int {
    return $this->facts[1] ?? NULL;
  }

  public function getMimeType(): string {
    return $this->facts['mime'] ?? '';
  }

  public function apply($operation, array $arguments = []): bool {
    return TRUE;
  }

  public function save($destination): bool {
    return $destination === $this->getSource() || copy($this->getSource(), $destination);
  }

  public function buildConfigurationForm(array $form, FormStateInterface $form_state): array {
    return $form;
  }

  public function submitConfigurationForm(array &$form, FormStateInterface $form_state): void {
  }

}
