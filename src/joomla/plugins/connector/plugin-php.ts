export const pluginPhp = String.raw`
use Joomla\CMS\Factory;
use Joomla\CMS\Language\Text;
use Joomla\CMS\Log\Log;
use Joomla\CMS\Log\LogEntry;
use Joomla\CMS\Plugin\CMSPlugin;
use Joomla\Database\DatabaseInterface;
use Joomla\Event\DispatcherInterface;
use Joomla\Event\EventInterface;
use Joomla\Event\Priority;
use Joomla\Event\SubscriberInterface;

/** Decides when to act. It does nothing on the site's public pages. */
final class Plugin extends CMSPlugin implements SubscriberInterface
{
    /** Whether Joomla has started this plugin in this request. */
    public static $isRunning = false;

    /** The row of #__updates that Joomla read last, which is the update that it is installing. */
    private $update;

    /** The download from the vendor's server that is under way. */
    private $download;

    private $watchesLog = false;

    public function __construct(DispatcherInterface $dispatcher, array $config)
    {
        parent::__construct($dispatcher, $config);
        self::$isRunning = true;

        // Joomla finds an extension's update site by its manifest's URL, so that is put back while it looks.
        foreach (['onExtensionAfterInstall', 'onExtensionAfterUpdate'] as $name) {
            $dispatcher->addListener($name, [$this, 'restore'], Priority::MAX);
        }
    }

    public static function getSubscribedEvents(): array
    {
        return [
            'onAfterRoute' => 'afterRoute',
            // Rebuild on the Update Sites page also announces each extension as updated.
            'onExtensionAfterInstall' => ['afterInstall', Priority::MIN],
            'onExtensionAfterUpdate' => ['afterInstall', Priority::MIN],
            'onExtensionBeforeUninstall' => 'beforeRemoval',
            'onTableAfterStore' => 'afterChange',
            'onTableAfterPublish' => 'afterChange',
            'onTableAfterLoad' => 'afterLoad',
            'onInstallerBeforePackageDownload' => 'beforeDownload',
        ];
    }

    public function restore(): void
    {
        $this->safely(function (): void {
            $this->updateSites()->restore();
        });
    }

    public function afterInstall(EventInterface $event): void
    {
        $this->safely(function () use ($event): void {
            $sites = $this->updateSites();
            $extensionId = (int) $event->getArgument('eid');
            $manifest = $extensionId ? $event->getArgument('installer')->getManifest() : null;
            $servers = array_map('trim', $manifest ? $manifest->xpath('updateservers/*') : []);

            // While the manifest still names another server, a key for that one is not meant for this one.
            if ($servers && $servers === array_filter($servers, [Urls::class, 'isOwn'])) {
                $sites->noteEarlierKey($extensionId);
            }

            $sites->refresh();
        });
    }

    public function beforeRemoval(EventInterface $event): void
    {
        $this->safely(function () use ($event): void {
            Packages::beforeRemoval($this->db(), (int) $event->getArgument('eid'));
        });
    }

    /** Catches a new host name, and a key that an extension wrote straight into the table. */
    public function afterRoute(): void
    {
        $this->safely(function (): void {
            $app = $this->getApplication();

            // The host name comes from the request, so a stranger's request must not set it.
            if (
                $app->isClient('administrator')
                && \in_array($app->getInput()->getCmd('option'), ['com_installer', 'com_joomlaupdate'], true)
                && $app->getIdentity()
                && !$app->getIdentity()->guest
            ) {
                $this->updateSites()->refresh();
            }
        });
    }

    /** A key was entered, or this plugin was disabled. */
    public function afterChange(EventInterface $event): void
    {
        $this->safely(function () use ($event): void {
            $table = $event->getArgument('subject')->getTableName();

            if ($table === '#__update_sites' || ($table === '#__extensions' && !$this->updateSites()->isEnabled())) {
                $this->updateSites()->refresh();
            }
        });
    }

    /** Joomla is about to read this update's feed again, and will install the best release in it. */
    public function afterLoad(EventInterface $event): void
    {
        $this->safely(function () use ($event): void {
            if ($event->getArgument('subject')->getTableName() === '#__updates') {
                $this->update = $event->getArgument('subject');

                if (Urls::isOwn((string) $this->update->detailsurl)) {
                    $this->update->detailsurl = $this->updateSites()->feedOf($this->update);
                }
            }
        });
    }

    public function beforeDownload(EventInterface $event): void
    {
        $this->safely(function () use ($event): void {
            // Joomla 4 numbers an event's arguments, and later versions name them.
            $isNamed = method_exists($event, 'updateUrl');
            $url = $isNamed ? $event->getUrl() : $event->getArgument(0);
            $this->download = Urls::isOwn($url) ? $url : null;

            if (!$this->download) {
                return;
            }

            $sites = $this->updateSites();
            $facts = ['installed' => $sites->versionOf((int) ($this->update->extension_id ?? 0)), 'site' => $sites->host()];
            $this->download = Urls::withFirst($url, $facts);
            $isNamed ? $event->updateUrl($this->download) : $event->setArgument(0, $this->download);

            if (!$this->watchesLog) {
                $this->watchesLog = true;
                $callback = \Closure::fromCallable([$this, 'afterComplaint']);
                Log::addLogger(['logger' => 'callback', 'callback' => $callback], Log::WARNING, ['jerror']);
            }
        });
    }

    /** Joomla has no event for a refused download, but it logs one. So the server is asked only after it has answered. */
    private function afterComplaint(LogEntry $entry): void
    {
        $this->safely(function () use ($entry): void {
            $isRefusal = $entry->message === Text::sprintf('JLIB_INSTALLER_ERROR_DOWNLOAD_SERVER_CONNECT', 403);

            if ($isRefusal && $this->download && $this->update) {
                [$download, $this->download] = [$this->download, null];
                (new Refusal($this->getApplication()))->explain($this->update, $download);
            }
        });
    }

    private function updateSites(): UpdateSites
    {
        return new UpdateSites($this->db());
    }

    private function db(): DatabaseInterface
    {
        return Factory::getContainer()->get(DatabaseInterface::class);
    }

    /** Whatever goes wrong in this plugin, the page and the update go on without it. */
    private function safely(callable $work): void
    {
        try {
            $work();
        } catch (\Throwable $error) {
            Log::add($error->getMessage(), Log::WARNING, 'plg_system_' . Settings::ELEMENT);
        }
    }
}
`;

export const setupPhp = String.raw`
use Joomla\CMS\Factory;
use Joomla\Database\DatabaseInterface;

final class Setup
{
    /** Starts the plugin at once, so that it sees the update site of the package that it arrives in. */
    public static function installed(DatabaseInterface $db): void
    {
        if (!Plugin::$isRunning) {
            $app = Factory::getApplication();
            $app->getDispatcher()->addSubscriber($app->bootPlugin(Settings::ELEMENT, 'system'));
        }
    }

    /** With its manifest's location back, an update site keeps its key through a later Rebuild. */
    public static function removed(DatabaseInterface $db): void
    {
        (new UpdateSites($db))->handBack();
    }
}
`;
