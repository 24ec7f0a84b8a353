export const refusalPhp = String.raw`
use Joomla\CMS\Application\CMSApplicationInterface;
use Joomla\CMS\Http\HttpFactory;

/** Asks the server why it refused a download, and tells the administrator, to whom Joomla shows only "403". */
final class Refusal
{
    private const WAIT_SECONDS = 3;

    private const LANGUAGES = ['de' => 'de-DE', 'fr' => 'fr-FR', 'nl' => 'nl-NL'];

    private const REASONS = [
        'missing-key', 'unknown-key', 'disabled-key', 'replaced-key', 'limited-key',
        'blocked-customer', 'expired', 'not-entitled', 'revoked', 'site-limit',
    ];

    private $app;

    public function __construct(CMSApplicationInterface $app)
    {
        $this->app = $app;
    }

    public function explain(object $update, string $download): void
    {
        $status = $this->ask($update, $download);

        if (($status['allowed'] ?? null) !== false) {
            return;
        }

        // The finer reason, where there is a text for it.
        if (\in_array($status['reason'] ?? '', self::REASONS, true)) {
            $status['refusal'] = $status['reason'];
        }

        // By the language alone, so that de-AT and nl-BE are served too.
        $language = $this->app->getLanguage();
        $tag = self::LANGUAGES[substr($language->getTag(), 0, 2)] ?? 'en-GB';
        $language->load('plg_system_' . Settings::ELEMENT, \dirname(__DIR__), $tag, true, false);

        $heading = $this->text('REFUSED', $this->escape($update->name), $this->escape(Settings::VENDOR));
        $this->app->enqueueMessage(trim($heading . ' ' . $this->reason($status) . ' ' . $this->cure($status)), 'warning');
    }

    private function ask(object $update, string $download): ?array
    {
        // A feed at an older address doesn't have its stream's alias in its URL, but its changelog does.
        $urls = array_filter([(string) $update->detailsurl, (string) $update->changelogurl], [Urls::class, 'isOwn']);

        if (!preg_match('~/streams/([a-z0-9-]+)(\.xml|/changelog\.xml)~', implode(' ', $urls), $stream)) {
            return null;
        }

        // Joomla read the feed again for the download, so that may be of a later release than the one it had found.
        $version = preg_match('~/download/[^/?]+/([^/?]+)/~', $download, $path) ? rawurldecode($path[1]) : $update->version;
        $url = Urls::with(Settings::SERVER . '/streams/' . $stream[1] . '/status', [
            'version' => (string) $version,
            'installed' => Urls::parameter($download, 'installed'),
            'site' => Urls::parameter($download, 'site'),
            'dlid' => Urls::parameter($download, 'dlid'),
        ]);
        $answer = HttpFactory::getHttp(['follow_location' => false])->get($url, [], self::WAIT_SECONDS);
        $status = $answer->getStatusCode() === 200 ? json_decode((string) $answer->getBody(), true) : null;

        return \is_array($status) ? $status : null;
    }

    private function reason(array $status): string
    {
        $refusal = $status['refusal'] ?? '';

        if ($refusal === 'expired' && !empty($status['expiresAt'])) {
            return $this->text('EXPIRED_ON', $this->date($status['expiresAt']));
        }

        if ($refusal === 'not-entitled' && !empty($status['startsAt'])) {
            return $this->text('STARTS_ON', $this->date($status['startsAt']));
        }

        if (!\in_array($refusal, self::REASONS, true)) {
            // A reason that is newer than this plugin comes in the server's own words.
            return $this->escape($status['message'] ?? '');
        }

        return $this->text(strtoupper(strtr($refusal, '-', '_')), (int) ($status['sitesUsed'] ?? 0), (int) ($status['maxSites'] ?? 0));
    }

    private function cure(array $status): string
    {
        $refusal = $status['refusal'] ?? '';
        $shop = (string) ($status['renewalUrl'] ?? '');

        if ($refusal === 'site-limit') {
            return $this->text('FREE_A_PLACE', $this->link(Settings::SERVER . '/account'));
        }

        if (!\in_array($refusal, ['expired', 'not-entitled', 'revoked'], true) || !empty($status['startsAt']) || !preg_match('~^https?://~i', $shop)) {
            return '';
        }

        return $this->text($refusal === 'not-entitled' ? 'BUY' : 'RENEW', $this->link($shop));
    }

    /** In the administrator's time zone, and in the language of the sentence around it. */
    private function date(string $time): string
    {
        $user = $this->app->getIdentity();
        $zone = ($user ? $user->getParam('timezone') : null) ?: $this->app->get('offset', 'UTC');
        $date = (new \DateTimeImmutable($time))->setTimezone(new \DateTimeZone($zone));
        $day = $date->format('j') === '1' ? $this->text('FIRST_DAY') : $date->format('j');

        return $this->text('DATE', $day, explode(',', $this->text('MONTHS'))[$date->format('n') - 1], $date->format('Y'));
    }

    private function link(string $url): string
    {
        return sprintf('<a href="%1$s" target="_blank" rel="noopener noreferrer">%1$s</a>', $this->escape($url));
    }

    private function text(string $name, ...$values): string
    {
        return vsprintf($this->app->getLanguage()->_(strtoupper('PLG_SYSTEM_' . Settings::ELEMENT . '_' . $name)), $values);
    }

    private function escape(string $text): string
    {
        return htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8');
    }
}
`;
