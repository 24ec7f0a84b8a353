// What the Joomla plugins that Slipway writes have in common. Their PHP must run on PHP 7.2, as Joomla 4.4 does.
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";

export interface SystemPlugin {
  element: string;
  /** Of all its PHP. Each plugin has its own, so that several can live in one site. */
  namespace: string;
  name: string;
  description: string;
  version: string;
  /** More XML inside `<extension>`. */
  extraXml: string;
  /** The constants of the class `Settings`. */
  settings: Record<string, string>;
  /** The PHP of each class, by its name. `Plugin` is the plugin, and `Setup` is told of its install and removal. */
  classes: Record<string, string> & Record<"Plugin" | "Setup", string>;
  /** The texts of each language, by its tag. */
  languages: Record<string, Record<string, string>>;
}

const escapeMarkup = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const phpString = (text: string) => `'${text.replace(/['\\]/g, "\\$&")}'`;

function manifest({ element, name, description, version, extraXml }: SystemPlugin): string {
  // Joomla shows a description as HTML, so it is escaped twice.
  return `<?xml version="1.0" encoding="utf-8"?>
<extension type="plugin" group="system" method="upgrade">
  <name>${escapeMarkup(name)}</name>
  <version>${version}</version>
  <description>${escapeMarkup(escapeMarkup(description))}</description>
  <scriptfile>script.php</scriptfile>
  <files>
    <folder plugin="${element}">services</folder>
    <folder>src</folder>
    <folder>language</folder>
  </files>
  ${extraXml.trim()}
</extension>
`;
}

const provider = String.raw`
use Joomla\CMS\Extension\PluginInterface;
use Joomla\CMS\Factory;
use Joomla\CMS\Plugin\PluginHelper;
use Joomla\DI\Container;
use Joomla\DI\ServiceProviderInterface;
use Joomla\Event\DispatcherInterface;

require_once __DIR__ . '/../src/classes.php';

return new class () implements ServiceProviderInterface {
    public function register(Container $container): void
    {
        $container->set(PluginInterface::class, function (Container $container) {
            $dispatcher = $container->get(DispatcherInterface::class);
            $plugin = new Plugin($dispatcher, (array) PluginHelper::getPlugin('system', Settings::ELEMENT));
            $plugin->setApplication(Factory::getApplication());

            return $plugin;
        });
    }
};
`;

const script = String.raw`
use Joomla\CMS\Factory;
use Joomla\CMS\Installer\InstallerAdapter;
use Joomla\CMS\Installer\InstallerScriptInterface;
use Joomla\CMS\Log\Log;
use Joomla\Database\DatabaseInterface;

return new class () implements InstallerScriptInterface {
    private const ROW = "type = 'plugin' AND folder = 'system' AND element = '__ELEMENT__'";

    private $isNew = false;

    public function preflight(string $type, InstallerAdapter $adapter): bool
    {
        $query = 'SELECT 1 FROM #__extensions WHERE state <> -1 AND ' . self::ROW;
        $this->isNew = $type === 'discover_install' || !$this->db()->setQuery($query)->loadResult();

        return true;
    }

    public function install(InstallerAdapter $adapter): bool
    {
        return true;
    }

    public function update(InstallerAdapter $adapter): bool
    {
        return true;
    }

    public function uninstall(InstallerAdapter $adapter): bool
    {
        return $this->runSetup('removed');
    }

    public function postflight(string $type, InstallerAdapter $adapter): bool
    {
        // Joomla installs a plugin disabled. One that an administrator has disabled since stays so.
        if ($this->isNew) {
            $this->db()->setQuery('UPDATE #__extensions SET enabled = 1 WHERE ' . self::ROW)->execute();
        }

        return $type === 'uninstall' || $this->runSetup('installed');
    }

    /** A failure here must not stop the package that holds this plugin. */
    private function runSetup(string $step): bool
    {
        try {
            require_once JPATH_PLUGINS . '/system/__ELEMENT__/src/classes.php';
            Setup::$step($this->db());
        } catch (\Throwable $error) {
            Log::add('plg_system___ELEMENT__: ' . $error->getMessage(), Log::WARNING, 'jerror');
        }

        return true;
    }

    private function db(): DatabaseInterface
    {
        return Factory::getContainer()->get(DatabaseInterface::class);
    }
};
`;

function settingsClass({ element, settings }: SystemPlugin): string {
  const constants = Object.entries({ ELEMENT: element, ...settings }).map(
    ([name, value]) => `    public const ${name} = ${phpString(value)};\n`,
  );
  return `\nfinal class Settings\n{\n${constants.join("")}}\n`;
}

function filesOf(plugin: SystemPlugin): Record<string, string> {
  const { element, namespace } = plugin;
  const php = (code: string) => `<?php\n\nnamespace ${namespace};\n\n\\defined('_JEXEC') or die;\n${code}`;
  const classes = Object.entries({ Settings: settingsClass(plugin), ...plugin.classes });
  const requires = classes.map(([name]) => `require_once __DIR__ . '/${name}.php';\n`).join("");
  const files: Record<string, string> = {
    [`${element}.xml`]: manifest(plugin),
    "script.php": php(script.replaceAll("__ELEMENT__", element)),
    "services/provider.php": php(provider),
    "src/classes.php": php(
      `\n// All at once, since an update or a removal changes these files while the plugin is running.\n${requires}`,
    ),
  };
  for (const [name, code] of classes) files[`src/${name}.php`] = php(code);
  for (const [tag, texts] of Object.entries(plugin.languages)) {
    const lines = Object.entries(texts).map(([key, text]) => `PLG_SYSTEM_${element.toUpperCase()}_${key}="${text}"\n`);
    files[`language/${tag}/plg_system_${element}.ini`] = lines.join("");
  }
  return files;
}

/** The same plugin always gives the same bytes, so that it doesn't make a vendor's builds differ. */
export function zipPlugin(plugin: SystemPlugin): Promise<Buffer> {
  const archive = new ZipFile();
  for (const [path, text] of Object.entries(filesOf(plugin))) {
    archive.addBuffer(Buffer.from(text), path, { mtime: new Date(2026, 0, 1), forceDosTimestamp: true });
  }
  archive.end();
  return buffer(archive.outputStream);
}
