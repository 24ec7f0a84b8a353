export const updateSitesPhp = String.raw`
use Joomla\CMS\Uri\Uri;
use Joomla\Database\DatabaseInterface;

/**
 * Writes the installed version, the host and the key into the locations of the vendor's update sites. They have to be
 * stored there, because Joomla reads the feed again when it installs an update, and asks no plugin then.
 */
final class UpdateSites
{
    private $db;

    /** This plugin's row in #__extensions, or null once it is removed. */
    private $plugin;

    /**
     * Kept in that row.
     * host:      the last host name, for the command line, which knows none.
     * locations: by update site, what its manifest said ("plain") and what was written in its place ("written").
     * keys:      by extension and feed, a copy of the key, since Rebuild drops the key of a changed location.
     */
    private $memory;

    public function __construct(DatabaseInterface $db)
    {
        $this->db = $db;
        $this->plugin = $db->setQuery(
            "SELECT extension_id, enabled, custom_data FROM #__extensions WHERE type = 'plugin' AND folder = 'system'"
            . ' AND element = ' . $db->quote(Settings::ELEMENT)
        )->loadObject();
        $stored = json_decode($this->plugin->custom_data ?? '', true);
        $this->memory = (\is_array($stored) ? $stored : []) + ['host' => '', 'locations' => [], 'keys' => []];
    }

    public function isEnabled(): bool
    {
        return $this->plugin && $this->plugin->enabled;
    }

    public function host(): string
    {
        $host = (string) parse_url(Uri::root(), PHP_URL_HOST);

        return $host === '' || $host === 'joomla.invalid' ? $this->memory['host'] : $host;
    }

    public function versionOf(int $extensionId): string
    {
        $manifest = $this->db->setQuery("SELECT manifest_cache FROM #__extensions WHERE extension_id = $extensionId")->loadResult();

        return (string) (json_decode((string) $manifest)->version ?? '');
    }

    /** By now it is sure whose feed this is, also where it came from a collection or is one of several. */
    public function feedOf(object $update): string
    {
        $site = $this->load()[(int) $update->update_site_id] ?? null;

        return $site && Urls::isWhole($update->detailsurl)
            ? $this->location($update->detailsurl, $site, $this->versionOf((int) $update->extension_id))
            : $update->detailsurl;
    }

    /** When a release moves to this server, older Joomla versions leave its key behind, on the old update site. */
    public function noteEarlierKey(int $extensionId): void
    {
        foreach ($this->rows("e.extension_id = $extensionId AND s.extra_query LIKE '%dlid=%'") as $row) {
            if (!Urls::isOwn($row->location) && !isset($this->memory['keys'][$this->identity($row)])) {
                $this->memory['keys'][$this->identity($row)] = [['site' => (int) $row->update_site_id, 'query' => $row->extra_query]];
            }
        }
    }

    /** Puts back what the manifests said. A location that something else has changed since is left alone. */
    public function restore(): void
    {
        foreach ($this->memory['locations'] as $id => $location) {
            $this->db->setQuery(
                'UPDATE #__update_sites SET location = ' . $this->db->quote($location['plain'])
                . ' WHERE update_site_id = ' . (int) $id . ' AND location = ' . $this->db->quote($location['written'])
            )->execute();
        }
    }

    /** When this plugin is disabled or removed. Copies that it kept meanwhile would bring back keys that were since changed. */
    public function handBack(): void
    {
        $sites = $this->load();
        array_walk($sites, [$this, 'keepKey']);
        $this->restore();
        $this->memory = ['locations' => [], 'keys' => []] + $this->memory;

        if ($this->plugin) {
            $this->saveMemory();
        }
    }

    public function refresh(): void
    {
        if (!$this->isEnabled()) {
            $this->handBack();

            return;
        }

        $sites = $this->load();
        array_walk($sites, [$this, 'keepKey']);
        $sites = $this->dropDoubles($sites);

        $before = $this->memory['locations'];
        $this->memory['host'] = $this->host();
        $this->memory['locations'] = [];

        foreach ($sites as $id => $site) {
            $plain = $this->plainLocation($site, $before[$id] ?? null);

            if (Urls::isWhole($plain)) {
                $written = $this->location($plain, $site, $this->installedVersion($site, $sites));
                $this->memory['locations'][$id] = ['plain' => $plain, 'written' => $written];
            }
        }

        // The copies of the keys are stored before any location changes.
        $this->saveMemory();

        foreach ($this->memory['locations'] as $id => $location) {
            $this->write($sites[$id], $location['written'], $location['written'] !== ($before[$id]['written'] ?? ''));
        }
    }

    private function rows(string $condition = '1 = 1'): array
    {
        return $this->db->setQuery(
            'SELECT s.update_site_id, s.type AS site_type, s.location, s.extra_query,'
            . ' e.type, e.element, e.folder, e.client_id, e.manifest_cache FROM #__update_sites s'
            . ' JOIN #__update_sites_extensions l ON l.update_site_id = s.update_site_id'
            . " JOIN #__extensions e ON e.extension_id = l.extension_id WHERE $condition ORDER BY s.update_site_id"
        )->loadObjectList();
    }

    private function identity(object $row): string
    {
        return implode(':', [$row->type, $row->element, $row->folder, $row->client_id]);
    }

    /** The vendor's update sites by id, oldest first, each with its extensions by identity. */
    private function load(): array
    {
        $sites = [];

        foreach ($this->rows() as $row) {
            if (!Urls::isOwn($row->location)) {
                continue;
            }

            $id = (int) $row->update_site_id;
            $sites[$id] = $sites[$id] ?? (object) [
                'id' => $id,
                'isCollection' => $row->site_type === 'collection',
                'location' => $row->location,
                'feed' => Urls::bare($row->location),
                'query' => (string) $row->extra_query,
                'versions' => [],
            ];
            $sites[$id]->versions[$this->identity($row)] = (string) (json_decode($row->manifest_cache)->version ?? '');
        }

        return $sites;
    }

    /** A new update site gets the key of the one that it replaces. A key that was cleared on the same one stays cleared. */
    private function keepKey(object $site): void
    {
        foreach (array_keys($site->versions) as $identity) {
            $copies = $this->memory['keys'][$identity] ?? [];
            $copy = $copies[$site->feed] ?? end($copies);

            if ($site->query === '' && $copy && $copy['query'] !== '' && $copy['site'] !== $site->id) {
                $site->query = $copy['query'];
                $this->update('#__update_sites', $site->id, 'extra_query = ' . $this->db->quote($site->query));
            }

            $this->memory['keys'][$identity][$site->feed] = ['site' => $site->id, 'query' => $site->query];
        }
    }

    /** When a manifest's URL changes, if only in its query, older Joomla versions add an update site and keep the old one. */
    private function dropDoubles(array $sites): array
    {
        $latest = [];

        foreach ($sites as $site) {
            $name = $site->feed . ' ' . implode(' ', array_keys($site->versions));
            $old = $latest[$name] ?? null;
            $latest[$name] = $site;

            if ($old && ($site->query !== '' || $old->query === '')) {
                $this->update('#__updates', $old->id, 'update_site_id = ' . $site->id);
                $this->db->setQuery('DELETE FROM #__update_sites_extensions WHERE update_site_id = ' . $old->id)->execute();
                $this->db->setQuery('DELETE FROM #__update_sites WHERE update_site_id = ' . $old->id)->execute();
                unset($sites[$old->id]);
            }
        }

        return $sites;
    }

    private function plainLocation(object $site, ?array $known): string
    {
        if ($known && $known['written'] === $site->location) {
            return $known['plain'];
        }

        $isWrittenHere = preg_match('/[?&]site=.*&dummy=my\.xml$/', $site->location);

        return $isWrittenHere ? $site->feed : $site->location;
    }

    private function location(string $plain, object $site, string $installed): string
    {
        return Urls::with($plain, [
            'installed' => $installed,
            'site' => $this->host(),
            'dlid' => Urls::parameter($site->query, 'dlid'),
            // After a failure, Joomla appends /extension.xml to a URL with any other end, which would spoil the key.
            'dummy' => 'my.xml',
        ]);
    }

    /** Empty where it isn't sure whose feed this is, because too high a version would hide updates. */
    private function installedVersion(object $site, array $sites): string
    {
        foreach ($sites as $other) {
            // An extension may list the feeds of those that it brings along beside its own.
            if ($other->feed !== $site->feed && array_intersect_key($other->versions, $site->versions)) {
                return '';
            }
        }

        $versions = array_unique($site->versions);

        return !$site->isCollection && \count($versions) === 1 ? reset($versions) : '';
    }

    private function write(object $site, string $location, bool $hasNews): void
    {
        if ($site->location !== $location) {
            // Only if it is still the location that was read, and so still the vendor's.
            $this->db->setQuery(
                'UPDATE #__update_sites SET location = ' . $this->db->quote($location)
                . ' WHERE update_site_id = ' . $site->id . ' AND location = ' . $this->db->quote($site->location)
            )->execute();
        }

        if ($hasNews) {
            // The feed may offer something else now, such as the release after a required one.
            $this->update('#__update_sites', $site->id, 'last_check_timestamp = 0');
        }

        if ($hasNews && !$site->isCollection) {
            $this->update('#__updates', $site->id, 'detailsurl = ' . $this->db->quote($location));
        }
    }

    private function saveMemory(): void
    {
        $json = json_encode($this->memory);

        if ($json === false) {
            throw new \RuntimeException('The keys could not be copied: ' . json_last_error_msg());
        }

        if ($json !== $this->plugin->custom_data) {
            $this->db->setQuery(
                'UPDATE #__extensions SET custom_data = ' . $this->db->quote($json)
                . ' WHERE extension_id = ' . (int) $this->plugin->extension_id
            )->execute();
        }
    }

    private function update(string $table, int $siteId, string $change): void
    {
        $this->db->setQuery("UPDATE $table SET $change WHERE update_site_id = $siteId")->execute();
    }
}
`;
