const JOOMLA_AGENT = /Joomla!\/([12]?\d\.[12]?\d)\./;

/** The major and minor version of the Joomla that made a request. */
export const joomlaOf = (userAgent = "") => JOOMLA_AGENT.exec(userAgent)?.[1];
