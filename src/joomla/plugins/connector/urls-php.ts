export const urlsPhp = String.raw`
/** Reads and changes URLs as text, so that the rest of each stays as its manifest wrote it. */
final class Urls
{
    /** Nothing is added to any other URL. The slash keeps out example.com.evil.test and example.com@evil.test. */
    public static function isOwn(string $url): bool
    {
        return stripos($url, Settings::SERVER . '/') === 0 && !preg_match('~[#\s]|/(\.|%2e){2}~i', $url);
    }

    /** Joomla may need to append /extension.xml to any other feed's URL, so no query can be added to that. */
    public static function isWhole(string $url): bool
    {
        return (bool) preg_match('/\.xml$|\?/', $url);
    }

    /** The last value of a parameter, in a URL or a bare query. */
    public static function parameter(string $url, string $name): string
    {
        preg_match_all('/(?:^|[?&]|&amp;)' . $name . '=([^&]*)/', $url, $matches);

        return trim(rawurldecode((string) end($matches[1])));
    }

    public static function without(string $url, array $names): string
    {
        [$path, $query] = explode('?', $url, 2) + [1 => ''];
        $kept = array_filter(explode('&', $query), function (string $pair) use ($names): bool {
            return $pair !== '' && !\in_array(explode('=', $pair)[0], $names, true);
        });

        return $path . ($kept ? '?' . implode('&', $kept) : '');
    }

    /** Sets the parameters that have a value, at the end of the query. */
    public static function with(string $url, array $parameters): string
    {
        $parameters = array_filter($parameters, 'strlen');
        $url = self::without($url, array_keys($parameters));

        return $url . (strpos($url, '?') === false ? '?' : '&') . http_build_query($parameters, '', '&', PHP_QUERY_RFC3986);
    }

    /** Sets them at the start of the query, because Joomla may tell a download's type by the end of its URL. */
    public static function withFirst(string $url, array $parameters): string
    {
        $parameters = array_filter($parameters, 'strlen');
        [$path, $query] = explode('?', self::without($url, array_keys($parameters)), 2) + [1 => ''];

        return $parameters ? self::with($path, $parameters) . '&' . ($query ?: 'dummy=' . basename($path)) : $url;
    }

    /** A feed's URL without what a site says about itself. */
    public static function bare(string $url): string
    {
        return self::without($url, ['installed', 'site', 'dlid', 'dummy']);
    }
}
`;
