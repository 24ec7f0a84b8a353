// Feeds as PHP reads them: with its own parsers, patterns and version order.
import { php } from "./php.js";

export interface Site {
  joomla: string;
  php?: string;
  stability?: string;
}

// The event parser, as in Joomla: it folds names to upper case, and trims nothing.
const READ_ENTRIES = `
  $entriesOf = function ($xml, $entryName) {
    $entries = []; $open = [];
    $parser = xml_parser_create('');
    xml_set_element_handler($parser, function ($parser, $name, $attributes) use (&$entries, &$open, $entryName) {
      $open[] = $name = strtolower($name);
      $attributes = array_change_key_case($attributes);
      if ($name === $entryName) $entries[] = $attributes;
      elseif (in_array($entryName, $open)) {
        $entries[count($entries) - 1][$name] = '';
        foreach ($attributes as $key => $value) $entries[count($entries) - 1]["$name@$key"] = $value;
      }
    }, function () use (&$open) { array_pop($open); });
    xml_set_character_data_handler($parser, function ($parser, $text) use (&$entries, &$open, $entryName) {
      if (in_array($entryName, array_slice($open, 0, -1))) $entries[count($entries) - 1][end($open)] .= $text;
    });
    if (!xml_parse($parser, $xml, true)) throw new Exception(xml_error_string(xml_get_error_code($parser)));
    return $entries;
  };`;

/** Each entry as a flat record. An attribute of a child is `child@attribute`. */
export function entriesIn(xml: string, entryName = "update") {
  return php(`${READ_ENTRIES} return $entriesOf(...$input);`, [xml, entryName]);
}

/** The version that each site is offered by an `updates` file, or null. */
export function offersOfStream(xml: string, sites: Site[]): (string | null)[] {
  const choose = `
    $ranks = array_flip(['dev', 'alpha', 'beta', 'rc', 'stable']);
    $entries = $entriesOf($input['xml'], 'update');
    return array_map(function ($site) use ($entries, $ranks) {
      $best = null;
      foreach ($entries as $entry) {
        if (($entry['targetplatform@name'] ?? '') !== 'joomla') continue;
        if (!preg_match('/^' . $entry['targetplatform@version'] . '/', $site['joomla'])) continue;
        if (version_compare($site['php'] ?? '99', $entry['php_minimum'] ?? '0', '<')) continue;
        if (($ranks[strtolower($entry['tag'] ?? '')] ?? 4) < $ranks[$site['stability'] ?? 'stable']) continue;
        if ($best === null || version_compare($entry['version'], $best, '>')) $best = $entry['version'];
      }
      return $best;
    }, $input['sites']);`;
  return php(READ_ENTRIES + choose, { xml, sites });
}

/** The versions of all the rows for one element that each Joomla matches in an `extensionset`. */
export function offersOfCollection(xml: string, element: string, joomlas: string[]): string[][] {
  const choose = `
    $rows = array_filter($entriesOf($input['xml'], 'extension'), fn ($row) => $row['element'] === $input['element']);
    return array_map(fn ($joomla) => array_column(
      array_filter($rows, fn ($row) => preg_match('/^' . $row['targetplatformversion'] . '/', $joomla)), 'version'
    ), $input['joomlas']);`;
  return php(READ_ENTRIES + choose, { xml, element, joomlas });
}

export function parseIni(text: string) {
  return php("return parse_ini_string($input);", text);
}

/** The pieces of text in each `<item>`. Joomla shows every piece as a bullet of its own. */
export function changelogBullets(xml: string): string[] {
  return php(
    `$bullets = []; $current = '';
    $parser = xml_parser_create('');
    xml_set_element_handler($parser, function ($p, $name) use (&$current) { $current = $name; }, function () use (&$current) { $current = ''; });
    xml_set_character_data_handler($parser, function ($p, $text) use (&$current, &$bullets) { if ($current === 'ITEM') $bullets[] = $text; });
    if (!xml_parse($parser, $input)) throw new Exception('The changelog is malformed.');
    return $bullets;`,
    xml,
  );
}

export const joomlasFrom3_9To6_2 = "3.9 3.10 4.0 4.1 4.2 4.3 4.4 5.0 5.1 5.2 5.3 5.4 6.0 6.1 6.2"
  .split(" ")
  .flatMap((series) => ["0-beta1", "0", "4", "15"].map((patch) => `${series}.${patch}`));
