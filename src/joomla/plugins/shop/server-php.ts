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

    private $hasMoved;

    /** Names the site in which this plugin was set up. */
    private $home;

    public function __construct(DatabaseInterface $db)
    {
        $row = $db->setQuery('SELECT params, custom_data FROM #__extensions WHERE ' . self::ROW)->loadObject();
        $this->db = $db;
        $this->secret = trim(json_decode($row->params ?? '')->secret ?? '');
        $this->hasMoved = !empty(json_decode($row->params ?? '')->moved);
        $this->home = (string) ($row->custom_data ?? '');
    }

    public function hasSecret(): bool
    {
        return $this->secret !== '';
    }

    /** Answers with the JSON that came back, and throws for anything but success. */
    public function post(string $url, array $message, int $seconds): array
    {
        if ($this->home === '' || $this->hasMoved) {
            $this->settleHere();
        }

        // A staging copy has the secret too, and its stale groups would cut real customers off.
        if ($this->home !== $this->here()) {
            throw new \RuntimeException("This site has been copied or moved. If it is the live one, tick 'This site has moved' in the plugin's settings.");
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

    /** From now on, only this site sends. The tick is cleared, or the next copy would have it too. */
    private function settleHere(): void
    {
        [$this->home, $this->hasMoved] = [$this->here(), false];
        $this->db->setQuery(
            'UPDATE #__extensions SET custom_data = ' . $this->db->quote($this->home)
            . ', params = ' . $this->db->quote(json_encode(['secret' => $this->secret])) . ' WHERE ' . self::ROW
        )->execute();
    }

    /** A copy on another machine often has a database of the same name on localhost, so that alone doesn't tell. */
    private function here(): string
    {
        $names = ['host', 'db', 'dbprefix', 'user', 'secret', 'tmp_path', 'log_path'];

        return hash('sha256', implode(' ', array_map([Factory::getApplication(), 'get'], $names)));
    }
}
`;
