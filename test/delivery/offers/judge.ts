// The rules of docs/rollouts.md once more, in PHP and with its own order of versions. It shares no code with the server.
import { php } from "../../support/php.js";

const JUDGE = `
  $ranks = array_flip(['dev', 'alpha', 'beta', 'rc', 'stable']);
  $releases = $input['releases'];
  usort($releases, fn ($a, $b) => version_compare($a['version'], $b['version']));
  $series = fn ($release) => implode('.', array_slice(explode('.', $release['version']), 0, 2));

  return array_map(function ($site) use ($releases, $ranks, $series, $input) {
    ['installed' => $installed, 'holder' => $holder] = $site;
    $known = array_filter($releases, fn ($r) => !$r['closed'] || $holder === 'tester');
    $live = array_filter($known, fn ($r) => $r['status'] === 'published');
    $isNewer = fn ($r) => $installed === null || version_compare($r['version'], $installed, '>');

    $ceiling = null;
    foreach ($installed === null ? [] : $known as $required) {
      if (!$required['required'] || $required['status'] === 'draft' || !$isNewer($required)) continue;
      $able = array_filter($live, fn ($r) => $series($r) === $series($required) && version_compare($r['version'], $required['version'], '>='));
      $stable = array_filter($able, fn ($r) => $r['maturity'] === 'stable');
      $ceiling = (reset($stable) ?: reset($able) ?: $required)['version'];
      break;
    }
    $name = $site['host'] ?? $site['key'];
    $open = array_filter($live, function ($r) use ($installed, $isNewer, $ceiling, $name) {
      if (!$isNewer($r)) return version_compare($r['version'], $installed, '==');
      if ($ceiling !== null && version_compare($r['version'], $ceiling, '>')) return false;
      return $r['rollout'] === 100 || ($name !== null && hexdec(substr(hash('sha256', "{$r['id']} $name"), 0, 8)) % 100 < $r['rollout']);
    });
    $mayHave = fn ($r) => !$input['isPaid'] || in_array($holder, ['tester', 'customer']) || ($holder === 'lapsed' && $r['forLapsed']);
    $listed = array_filter($open, function ($r) use ($open, $installed, $holder, $mayHave, $isNewer, $ranks) {
      if ($installed === null || $holder !== 'lapsed' || $mayHave($r)) return true;
      return !array_filter($open, fn ($fix) => $isNewer($fix) && $mayHave($fix) && version_compare($fix['version'], $r['version'], '<')
        && $ranks[$fix['maturity']] >= $ranks[$r['maturity']] && array_intersect($fix['joomlas'], $r['joomlas']));
    });
    $listed = array_reverse($listed);
    return [
      'listed' => array_column($listed, 'version'),
      'platforms' => array_map(function ($platform) use ($listed, $ranks, $isNewer, $mayHave) {
        $forJoomla = array_filter($listed, fn ($r) => in_array((int) $platform['joomla'], $r['joomlas']));
        $suited = array_filter($forJoomla, fn ($r) => version_compare($platform['php'], $r['php'], '>=') && $ranks[$r['maturity']] >= $ranks[$platform['stability']]);
        $highest = fn ($some) => reset($some)['version'] ?? null;
        return [
          'latest' => $highest($suited),
          'update' => $highest(array_filter($suited, $isNewer)),
          'download' => $highest(array_filter($suited, $mayHave)),
          'row' => $highest(array_filter($forJoomla, fn ($r) => $r['maturity'] === 'stable')),
        ];
      }, $input['platforms']),
    ];
  }, $input['sites']);`;

/** For each site, the versions that its feed lists, and what it gets on each platform. */
export const judge = (input: object) => php(JUDGE, input);
