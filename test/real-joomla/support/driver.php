<?php

/**
 * Does one thing in a Joomla site, through the same models as its administrator pages, and prints the outcome as JSON.
 * Usage: php driver.php JOOMLA_ROOT '{"action": "...", ...}'
 */

use Joomla\CMS\Application\AdministratorApplication;
use Joomla\CMS\Factory;
use Joomla\CMS\Installer\Installer;
use Joomla\CMS\Installer\InstallerHelper;
use Joomla\CMS\Language\Language;
use Joomla\CMS\Log\Log;
use Joomla\CMS\Plugin\PluginHelper;
use Joomla\CMS\Updater\Updater;
use Joomla\CMS\User\User;
use Joomla\Database\DatabaseInterface;
use Joomla\Session\SessionInterface;

final class Site
{
    private DatabaseInterface $db;

    public function __construct(private AdministratorApplication $app, private object $request)
    {
        $this->db = Factory::getContainer()->get(DatabaseInterface::class);
    }

    public function about(): array
    {
        return ['joomla' => JVERSION, 'php' => PHP_VERSION];
    }

    /** With the route "update", it does what the Update button does once it has the file. */
    public function install(): bool
    {
        $path = $this->app->get('tmp_path') . '/' . basename($this->request->filename);
        file_put_contents($path, base64_decode($this->request->bytes));
        $package = InstallerHelper::unpack($path, true);
        try {
            return $package['type'] && Installer::getInstance()->{$this->request->route ?? 'install'}($package['dir']);
        } catch (Exception $error) {
            // The administrator would get an error page.
            $this->app->enqueueMessage($error->getMessage(), 'error');

            return false;
        } finally {
            InstallerHelper::cleanupInstall($path, $package['extractdir'] ?? '');
        }
    }

    public function hasKeyField(): bool
    {
        return $this->model('Updatesite')->getItem($this->updateSites()[0]->update_site_id)->downloadIdPrefix !== '';
    }

    /** Drops the records of an extension that Joomla can't uninstall. */
    public function forget(): void
    {
        $id = (int) $this->extension()?->extension_id;
        foreach ($id ? $this->updateSites() : [] as $site) {
            $this->db->setQuery("DELETE FROM #__update_sites WHERE update_site_id = $site->update_site_id")->execute();
        }
        foreach (['#__update_sites_extensions', '#__extensions'] as $table) {
            $this->db->setQuery("DELETE FROM $table WHERE extension_id = $id")->execute();
        }
    }

    public function uninstall(): bool
    {
        $extension = $this->extension();

        return !$extension || Installer::getInstance()->uninstall($extension->type, $extension->extension_id);
    }

    public function installedVersion(): ?string
    {
        return json_decode($this->extension()->manifest_cache ?? '{}')->version ?? null;
    }

    /** Saves the form of the extension's update site, which wraps the key as the manifest's <dlid> says. */
    public function enterDownloadId(): bool
    {
        $model = $this->model('Updatesite');
        $site = $model->getItem($this->updateSites()[0]->update_site_id);

        return $model->save([
            'update_site_id' => $site->update_site_id,
            'extra_query' => $this->request->key,
            'downloadIdPrefix' => $site->downloadIdPrefix,
            'downloadIdSuffix' => $site->downloadIdSuffix,
        ]);
    }

    /** The extension's update sites, as they are stored. */
    public function storedSites(): array
    {
        return array_map(fn ($site) => ['location' => $site->location, 'query' => $site->extra_query], $this->updateSites());
    }

    /** The "Rebuild" button on the Update Sites page. */
    public function rebuild(): void
    {
        $this->signInAsSuperUser();
        $this->model('Updatesites')->rebuild();
    }

    /** The switch in the list of plugins. */
    public function setEnabled(): bool
    {
        $this->signInAsSuperUser();
        $ids = [$this->extension()->extension_id];

        return $this->model('Plugin', 'com_plugins')->publish($ids, (int) $this->request->enabled);
    }

    /** Makes a user, or changes the one with the given id, as Joomla's forms do. */
    public function saveUser(): int
    {
        $this->signInAsSuperUser();
        $fields = json_decode(json_encode($this->request->user), true);
        $user = new User($fields['id'] ?? 0);
        if (!$user->bind($fields) || !$user->save()) {
            throw new RuntimeException($user->getError());
        }

        return $user->id;
    }

    public function deleteUser(): bool
    {
        return (new User($this->request->id))->delete();
    }

    /** Reads or writes the tables directly, as some extensions do. */
    public function sql(): array
    {
        $this->db->setQuery($this->request->statement);

        return str_starts_with($this->request->statement, 'SELECT') ? $this->db->loadAssocList() : [$this->db->execute()];
    }

    public function findUpdates(): array
    {
        foreach ($this->updateSites() as $site) {
            if (!in_array(parse_url($site->location, PHP_URL_HOST), ['127.0.0.1', 'localhost'], true)) {
                throw new RuntimeException("The test only asks servers on this machine, not $site->location.");
            }
        }
        $model = $this->model('Update');
        $model->purge();
        $model->findUpdates($this->extension()->extension_id, 0, $this->stability());

        return array_column($this->offers(), 'version');
    }

    public function update(): bool
    {
        $offers = array_column($this->offers(), 'update_id');
        $model = $this->model('Update');
        $model->update($offers, $this->stability());

        return $offers && $model->getState('result');
    }

    /** The HTML of the changelog dialog: of the offered version ("update") or of the installed one ("manage"). */
    public function changelog(): string
    {
        return $this->model('Manage')->loadChangelog($this->extension()->extension_id, $this->request->source);
    }

    private function stability(): int
    {
        return constant(Updater::class . '::STABILITY_' . strtoupper($this->request->stability ?? 'stable'));
    }

    private function signInAsSuperUser(): void
    {
        $user = new User($this->db->setQuery('SELECT MIN(user_id) FROM #__user_usergroup_map WHERE group_id = 8')->loadResult());
        $this->app->getSession()->set('user', $user);
        $this->app->loadIdentity($user);
    }

    private function model(string $name, string $component = 'com_installer'): object
    {
        $factory = $this->app->bootComponent($component)->getMVCFactory();

        return $factory->createModel($name, 'Administrator', ['ignore_request' => true]);
    }

    private function extension(): ?object
    {
        $identity = $this->request->identity;
        $query = sprintf(
            'SELECT * FROM #__extensions WHERE type = %s AND element = %s AND folder = %s AND client_id = %d',
            $this->db->quote($identity->type),
            $this->db->quote($identity->element),
            $this->db->quote($identity->folder ?? ''),
            $identity->client === 'administrator'
        );

        return $this->db->setQuery($query)->loadObject();
    }

    private function updateSites(): array
    {
        return $this->rowsOfExtension('#__update_sites JOIN #__update_sites_extensions USING (update_site_id)');
    }

    private function offers(): array
    {
        return $this->rowsOfExtension('#__updates');
    }

    private function rowsOfExtension(string $tables): array
    {
        $id = (int) $this->extension()->extension_id;

        return $this->db->setQuery("SELECT * FROM $tables WHERE extension_id = $id")->loadObjectList();
    }
}

/** Starts the administrator application as far as its models need, without the system plugins that call other hosts. */
function bootAdministrator(string $language): AdministratorApplication
{
    $container = Factory::getContainer();
    foreach (['session', 'session.web', Joomla\Session\Session::class, SessionInterface::class] as $name) {
        $container->alias($name, 'session.cli');
    }
    $app = Factory::$application = $container->get(AdministratorApplication::class);
    $app->createExtensionNamespaceMap();
    $app->loadLanguage(Factory::$language = new Language($language));
    $app->loadIdentity();
    $app->loadDocument();
    $app->getLanguage()->load('lib_joomla', JPATH_ADMINISTRATOR);
    $app->getLanguage()->load('com_installer', JPATH_ADMINISTRATOR);
    // The installer logs its complaints, and the administrator's pages show that log.
    Log::addLogger(['logger' => 'messagequeue'], Log::ALL, ['jerror']);
    // The "extension" plugins register a manifest's update servers.
    PluginHelper::importPlugin('behaviour');
    PluginHelper::importPlugin('extension');
    // Slipway's own plugins hide their failures from the administrator, but not from a test.
    foreach (preg_grep('/^(connector|slipway)_/', array_column(PluginHelper::getPlugin('system'), 'name')) as $name) {
        PluginHelper::importPlugin('system', $name);
        $report = fn ($entry) => $app->enqueueMessage($entry->message, 'hidden');
        Log::addLogger(['logger' => 'callback', 'callback' => $report], Log::ALL, ["plg_system_$name"]);
    }

    return $app;
}

$request = json_decode($argv[2], flags: JSON_THROW_ON_ERROR);
$_SERVER['HTTP_HOST'] = $request->host ?? '127.0.0.1';
$_SERVER['SCRIPT_NAME'] = $_SERVER['PHP_SELF'] = $_SERVER['REQUEST_URI'] = '/administrator/index.php';
define('_JEXEC', 1);
define('JPATH_BASE', realpath($argv[1]) . '/administrator');
require JPATH_BASE . '/includes/defines.php';
require JPATH_BASE . '/includes/framework.php';

$phpWarnings = [];
error_reporting(E_ALL);
set_error_handler(function (int $level, string $text, string $file, int $line) use (&$phpWarnings): bool {
    if (error_reporting() & $level & (E_WARNING | E_NOTICE)) {
        $phpWarnings[] = ['type' => 'php', 'message' => "$text in $file:$line"];
    }

    return true;
});

try {
    $app = bootAdministrator($request->language ?? 'en-GB');
    foreach ($request->config ?? [] as $name => $setting) {
        $app->set($name, $setting);
    }
    $value = (new Site($app, $request))->{$request->action}();
    echo json_encode(['value' => $value, 'messages' => [...$app->getMessageQueue(), ...$phpWarnings]]);
} catch (Throwable $error) {
    fwrite(STDERR, "$error\n");
    exit(1);
}
