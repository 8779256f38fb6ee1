<?php

declare(strict_types=1);

namespace Drupal\render_array\Hook;

use Drupal\block\BlockInterface;
use Drupal\Core\Access\AccessResult;
use Drupal\Core\Access\AccessResultInterface;
use Drupal\Core\Hook\Attribute\Hook;
use Drupal\render_array\Theme\ReplyThemeNegotiator;

/**
 * Keeps out of the regions what every reply has in a place of its own.
 */
final class BlockHooks {

  private const array IN_EVERY_REPLY = ['page_title_block', 'system_main_block', 'system_messages_block'];

  /**
   * Implements hook_block_access().
   */
  #[Hook('block_access')]
  public function blockAccess(BlockInterface $block, string $operation): AccessResultInterface {
    return AccessResult::forbiddenIf(
      $operation === 'view'
      && $block->getTheme() === ReplyThemeNegotiator::THEME
      && in_array($block->getPluginId(), self::IN_EVERY_REPLY, TRUE),
    );
  }

}
