export const pluginPhp = String.raw`
use Joomla\CMS\Factory;
use Joomla\CMS\Log\Log;
use Joomla\CMS\Plugin\CMSPlugin;
use Joomla\CMS\Router\Route;
use Joomla\Component\Scheduler\Administrator\Event\ExecuteTaskEvent;
use Joomla\Component\Scheduler\Administrator\Task\Status;
use Joomla\Component\Scheduler\Administrator\Traits\TaskPluginTrait;
use Joomla\Database\DatabaseInterface;
use Joomla\Event\EventInterface;
use Joomla\Event\SubscriberInterface;

final class Plugin extends CMSPlugin implements SubscriberInterface
{
    use TaskPluginTrait;

    private const TASKS_MAP = [
        Settings::ELEMENT => ['langConstPrefix' => 'PLG_SYSTEM_' . Settings::ELEMENT . '_TASK', 'method' => 'sendAll'],
    ];

    /** The ids of the users who were saved or deleted in this request. */
    private $changed = [];

    public static function getSubscribedEvents(): array
    {
        return [
            'onUserAfterSave' => 'noteUser',
            'onUserAfterDelete' => 'noteUser',
            'onExtensionAfterSave' => 'testSettings',
            'onAjax' . ucfirst(Settings::ELEMENT) => 'openAccount',
            'onTaskOptionsList' => 'offerTask',
            'onExecuteTask' => 'standardRoutineHandler',
        ];
    }

    /** They are sent when the request ends, by when an extension has also written their groups. */
    public function noteUser(EventInterface $event): void
    {
        // Joomla 4 numbers an event's arguments, and later versions name them.
        $user = $event->getArgument('subject') ?? $event->getArgument(0);

        if (empty($user['id'])) {
            return;
        }

        if (!$this->changed) {
            register_shutdown_function(function (): void {
                $this->withServer(function (Server $server): void {
                    (new Users($this->db(), $server))->sendChanged(array_keys($this->changed));
                });
            });
        }

        $this->changed[(int) $user['id']] = true;
    }

    /** Says at once whether the secret is right. */
    public function testSettings(EventInterface $event): void
    {
        $saved = $event->getArgument('subject') ?? $event->getArgument(1);

        if (($saved->element ?? '') !== Settings::ELEMENT || !$saved->enabled) {
            return;
        }

        $failure = $this->withServer(function (Server $server): void {
            $server->post(Settings::EVENTS_URL, ['type' => 'test'], 10);
            Setup::runTaskSoon($this->db());
        });
        $text = $failure ?? 'Slipway accepts the secret. The scheduled task will now send it all users.';
        $this->getApplication()->enqueueMessage(htmlspecialchars($text, ENT_QUOTES | ENT_SUBSTITUTE), $failure ? 'warning' : 'message');
    }

    /** The menu link. Joomla gets here only after a user's second factor. Slipway goes by the id, and never by the address. */
    public function openAccount(): void
    {
        $app = $this->getApplication();
        $user = $app->getIdentity();
        $url = Settings::ACCOUNT_URL;

        if (!$user || $user->guest) {
            $url = Route::_('index.php?option=com_users&view=login&return=' . urlencode(base64_encode(Settings::MENU_LINK)), false);
        } elseif ($app->isClient('site')) {
            $this->withServer(function (Server $server) use ($user, &$url): void {
                // They may have subscribed a moment ago.
                (new Users($this->db(), $server))->sendChanged([(int) $user->id]);
                $request = ['type' => 'sign-in', 'id' => (int) $user->id, 'registered' => $user->registerDate];
                $url = $server->post(Settings::SIGN_IN_URL, $request, 10)['url'];
            });
        }

        $app->allowCache(false);
        $app->redirect($url);
    }

    public function offerTask(EventInterface $event): void
    {
        $this->loadLanguage();
        $this->advertiseRoutines($event);
    }

    private function sendAll(ExecuteTaskEvent $event): int
    {
        $failure = $this->withServer(function (Server $server): void {
            $this->logTask('Users sent: ' . (new Users($this->db(), $server))->sendAll());
        });

        if ($failure) {
            $this->logTask($failure, 'error');
        }

        return $failure ? Status::KNOCKOUT : Status::OK;
    }

    /** Answers with what went wrong, if anything. A failure here never stops a registration or a sale. */
    private function withServer(callable $work): ?string
    {
        try {
            $server = new Server($this->db());

            if (!$server->hasSecret()) {
                return "Enter the shop's secret in the settings of the Slipway plugin.";
            }

            $work($server);

            return null;
        } catch (\Throwable $error) {
            Log::add($error->getMessage(), Log::WARNING, 'plg_system_' . Settings::ELEMENT);

            return 'Slipway could not be told. ' . $error->getMessage();
        }
    }

    private function db(): DatabaseInterface
    {
        return Factory::getContainer()->get(DatabaseInterface::class);
    }
}
`;

export const setupPhp = String.raw`
use Joomla\Database\DatabaseInterface;

/** Looks after the scheduled task. */
final class Setup
{
    private const TASK = "type = '" . Settings::ELEMENT . "'";

    public static function installed(DatabaseInterface $db): void
    {
        if ($db->setQuery('SELECT 1 FROM #__scheduler_tasks WHERE ' . self::TASK)->loadResult()) {
            return;
        }

        $task = (object) [
            'title' => 'Send all users to Slipway',
            'type' => Settings::ELEMENT,
            'state' => 1,
            'execution_rules' => '{"rule-type":"interval-hours","interval-hours":"1","exec-day":"01","exec-time":"00:00"}',
            'cron_rules' => '{"type":"interval","exp":"PT1H"}',
            'params' => '{"notifications":{"success_mail":"0","failure_mail":"1","fatal_failure_mail":"1","orphan_mail":"0"}}',
            'created' => gmdate('Y-m-d H:i:s'),
            'next_execution' => gmdate('Y-m-d H:i:s', time() + 3600),
        ];
        $db->insertObject('#__scheduler_tasks', $task);
    }

    public static function runTaskSoon(DatabaseInterface $db): void
    {
        $db->setQuery('UPDATE #__scheduler_tasks SET next_execution = ' . $db->quote(gmdate('Y-m-d H:i:s')) . ' WHERE ' . self::TASK)->execute();
    }

    public static function removed(DatabaseInterface $db): void
    {
        $db->setQuery('DELETE FROM #__scheduler_tasks WHERE ' . self::TASK)->execute();
    }
}
`;
