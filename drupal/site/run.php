<?php

/**
 * @file
 * Runs the PHP on standard input as user 1, and prints what it returns as JSON.
 */

declare(strict_types=1);

use Drupal\Core\DrupalKernel;
use Drupal\Core\Routing\RouteObjectInterface;
use Drupal\user\Entity\User;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Route;

$loader = require getcwd() . '/autoload.php';
$request = Request::create('http://127.0.0.1/');
$request->attributes->set(RouteObjectInterface::ROUTE_OBJECT, new Route('<none>'));
$request->attributes->set(RouteObjectInterface::ROUTE_NAME, '<none>');
$kernel = DrupalKernel::createFromRequest($request, $loader, 'prod');
$kernel->boot()->preHandle($request);
Drupal::service('router.request_context')->fromRequest($request);
Drupal::currentUser()->setAccount(User::load(1));

$result = eval(stream_get_contents(STDIN) . ';');
// Caches and the router are written as a request ends.
Drupal::service('kernel')->terminate($request, new Response());
echo json_encode($result, JSON_THROW_ON_ERROR);
