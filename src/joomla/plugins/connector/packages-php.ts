export const packagesPhp = String.raw`
use Joomla\Database\DatabaseInterface;

/** One copy of this plugin serves all of the vendor's packages, so it must stay until the last of them is removed. */
final class Packages
{
    private const LINE = "files/*[@type='plugin' and @id='" . Settings::ELEMENT . "']";

    /** Joomla removes whatever a package's stored manifest lists, and then that manifest. So this plugin is taken out of it. */
    public static function beforeRemoval(DatabaseInterface $db, int $extensionId): void
    {
        $packages = $db->setQuery("SELECT extension_id, element FROM #__extensions WHERE type = 'package'")
            ->loadAssocList('extension_id', 'element');
        $manifest = isset($packages[$extensionId]) ? self::manifestWithPlugin($packages[$extensionId]) : null;

        foreach ($manifest ? $packages : [] as $id => $element) {
            if ($id === $extensionId || !self::manifestWithPlugin($element)) {
                continue;
            }

            foreach ($manifest->xpath(self::LINE) as $line) {
                unset($line[0]);
            }

            $manifest->asXML(self::path($packages[$extensionId]));
            $db->setQuery(
                "UPDATE #__extensions SET package_id = $id WHERE type = 'plugin' AND element = " . $db->quote(Settings::ELEMENT)
            )->execute();

            return;
        }
    }

    private static function manifestWithPlugin(string $element): ?\SimpleXMLElement
    {
        $path = self::path($element);
        $manifest = is_file($path) ? simplexml_load_file($path, \SimpleXMLElement::class, LIBXML_NOERROR | LIBXML_NOWARNING) : null;

        return $manifest && $manifest->xpath(self::LINE) ? $manifest : null;
    }

    private static function path(string $element): string
    {
        return JPATH_MANIFESTS . "/packages/$element.xml";
    }
}
`;
