export const usersPhp = String.raw`
use Joomla\Database\DatabaseInterface;

/** Tells Slipway how users stand now. It reads the tables, since Joomla's caches miss what extensions write there. */
final class Users
{
    private const PAGE = 500;

    /** Until they have confirmed it, the address of a new user may be someone else's. */
    private const IS_CONFIRMED = "NOT (u.block = 1 AND u.activation NOT IN ('', '0') AND u.lastvisitDate IS NULL)";

    private $db;

    private $server;

    public function __construct(DatabaseInterface $db, Server $server)
    {
        $this->db = $db;
        $this->server = $server;
    }

    /** Someone is waiting for this, so it gives up soon. The next list makes up for it. */
    public function sendChanged(array $ids): void
    {
        foreach (array_chunk($ids, self::PAGE) as $some) {
            $at = $this->now();
            $users = $this->read('u.id IN (' . implode(',', $some) . ')');

            foreach (array_diff($some, array_keys($users)) as $gone) {
                $users[$gone] = ['id' => $gone, 'groups' => []];
            }

            $this->send('users.changed', $at, array_values($users), 3);
        }
    }

    /** Sends every user who has a group, a page at a time. Any failure ends it before the roster. */
    public function sendAll(): int
    {
        $start = $this->now();
        $hasGroup = 'EXISTS (SELECT 1 FROM #__user_usergroup_map m WHERE m.user_id = u.id)';
        $ids = [];

        do {
            $at = $this->now();
            $users = $this->read("$hasGroup AND u.id > " . (int) end($ids));
            $ids = array_merge($ids, array_keys($users));
            $this->send('users.listed', $at, array_values($users), 20);
        } while (\count($users) === self::PAGE);

        // Only this says that whoever is absent has left.
        $this->server->post(Settings::EVENTS_URL, ['type' => 'roster', 'at' => $start, 'ids' => $ids, 'count' => \count($ids)], 20);

        return \count($ids);
    }

    private function send(string $type, float $at, array $users, int $seconds): void
    {
        if ($users) {
            $this->server->post(Settings::EVENTS_URL, ['type' => $type, 'at' => $at, 'users' => $users], $seconds);
        }
    }

    /** At most one page, by id. */
    private function read(string $condition): array
    {
        $registered = $this->db->quoteName('u.registerDate', 'registered');
        $rows = $this->db->setQuery(
            "SELECT u.id, u.name, u.email, u.block, $registered FROM #__users u WHERE $condition AND "
            . str_replace('lastvisitDate', $this->db->quoteName('lastvisitDate'), self::IS_CONFIRMED)
            . ' ORDER BY u.id LIMIT ' . self::PAGE
        )->loadObjectList();
        $users = [];

        foreach ($rows as $row) {
            $id = (int) $row->id;
            $users[$id] = ['id' => $id, 'name' => $row->name, 'email' => $row->email, 'blocked' => (bool) $row->block, 'groups' => []];
            $users[$id]['registered'] = $row->registered;
        }

        // In Joomla, a member of a group is also a member of each group above it.
        $memberships = !$users ? [] : $this->db->setQuery(
            'SELECT DISTINCT m.user_id, above.id FROM #__user_usergroup_map m JOIN #__usergroups own ON own.id = m.group_id'
            . ' JOIN #__usergroups above ON above.lft <= own.lft AND above.rgt >= own.rgt'
            . ' WHERE m.user_id IN (' . implode(',', array_keys($users)) . ')'
        )->loadRowList();

        foreach ($memberships as [$userId, $groupId]) {
            $users[(int) $userId]['groups'][] = (int) $groupId;
        }

        return $users;
    }

    /** In milliseconds. It is taken before the tables are read, so that a later change always counts as later. */
    private function now(): float
    {
        return floor(microtime(true) * 1000);
    }
}
`;
