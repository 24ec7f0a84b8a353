export const serverPhp = String.raw`
use Joomla\CMS\Factory;
use Joomla\CMS\Http\HttpFactory;
use Joomla\Database\DatabaseInterface;

/** Sends signed requests to Slipway. */
final class Server
{
    private const ROW = "type = 'plugin' AND folder = 'system' AND element = '" . Settings::ELEMENT . "'";

    private $db;

    private $secret;

    /** Names the database in which this plugin was set up. */
    private $home;

    public function __construct(DatabaseInterface $db)
    {
        $row = $db->setQuery('SELECT params, custom_data FROM #__extensions WHERE ' . self::ROW)->loadObject();
        $this->db = $db;
        $this->secret = trim(json_decode($row->params ?? '')->secret ?? '');
        $this->home = (string) ($row->custom_data ?? '');
    }

    public function hasSecret(): bool
    {
        return $this->secret !== '';
    }

    /** From now on, only the site with this database sends. */
    public function settleHere(): void
    {
        $this->home = $this->here();
        $this->db->setQuery('UPDATE #__extensions SET custom_data = ' . $this->db->quote($this->home) . ' WHERE ' . self::ROW)->execute();
    }

    /** Answers with the JSON that came back, and throws for anything but success. */
    public function post(string $url, array $message, int $seconds): array
    {
        if ($this->home === '') {
            $this->settleHere();
        }

        // A staging copy has the secret too, and its stale groups would cut real customers off.
        if ($this->home !== $this->here()) {
            throw new \RuntimeException("This site has been copied or moved. If it is the live one, save the plugin's settings again.");
        }

        $body = json_encode($message, JSON_INVALID_UTF8_SUBSTITUTE);
        $time = time();
        $headers = [
            'Content-Type' => 'application/json',
            'Slipway-Signature' => "t=$time,v1=" . hash_hmac('sha256', "$time.$body", $this->secret),
        ];
        $answer = HttpFactory::getHttp(['follow_location' => false])->post($url, $body, $headers, $seconds);
        $text = (string) $answer->getBody();
        $json = json_decode($text, true);

        if ($answer->getStatusCode() !== 200 || !\is_array($json)) {
            throw new \RuntimeException("$url answered " . $answer->getStatusCode() . ': ' . substr($text, 0, 200));
        }

        return $json;
    }

    private function here(): string
    {
        $app = Factory::getApplication();

        return hash('sha256', implode(' ', [$app->get('host'), $app->get('db'), $app->get('dbprefix')]));
    }
}
`;
