<?php

/**
 * @file
 * Copies one SQLite database over another that a server may have open.
 */

declare(strict_types=1);

[, $from, $to] = $argv;
$target = new SQLite3($to);
$target->busyTimeout(30000);

// The server still writes after it has replied.
for ($try = 0; $try < 300; $try++) {
  if (@(new SQLite3($from))->backup($target)) {
    exit(0);
  }
  usleep(100000);
}
throw new RuntimeException("$to stayed locked.");
