import { Anchor, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { ChevronRight } from "lucide-react";
import { Fragment, useId, type ReactNode } from "react";
import { Link, useParams } from "react-router";

interface PageProps {
  title: string;
  lead?: ReactNode;
  /** The pages above this one. */
  trail?: { label: string; to: string }[];
  badges?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, lead, trail, badges, actions, children }: PageProps) {
  useDocumentTitle(`${title} · Slipway`);
  return (
    <Stack gap="lg">
      <div className="page-head">
        <div className="page-heading">
          {trail && (
            <nav className="trail" aria-label="Breadcrumb">
              {trail.map(({ label, to }) => (
                <Anchor key={to} component={Link} to={to} c="dimmed" size="sm" underline="hover">
                  {label} <ChevronRight size={14} />
                </Anchor>
              ))}
            </nav>
          )}
          <Group gap="xs">
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          {lead && (
            <Text component="div" c="dimmed" size="sm" mt={4} maw="46rem">
              {lead}
            </Text>
          )}
        </div>
        {actions && <Group gap="xs">{actions}</Group>}
      </div>
      {children}
    </Stack>
  );
}

interface SectionProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** For a section that appears as the result of the user's action. */
  scrollIntoView?: boolean;
  children: ReactNode;
}

const bringIntoView = (section: HTMLElement | null) => void section?.scrollIntoView({ block: "start" });

export function Section({ title, lead, actions, scrollIntoView, children }: SectionProps) {
  const id = useId();
  return (
    <section
      className="panel section"
      aria-labelledby={id}
      data-scroll-into-view={scrollIntoView}
      ref={scrollIntoView ? bringIntoView : undefined}
    >
      <div className="page-head">
        <div className="page-heading">
          <Title order={2} id={id}>
            {title}
          </Title>
          {lead && (
            <Text component="div" c="dimmed" size="sm" mt={2}>
              {lead}
            </Text>
          )}
        </div>
        {actions && <Group gap="xs">{actions}</Group>}
      </div>
      {children}
    </section>
  );
}

interface Tab {
  /** The last segment of the tab's URL. It is empty for the first tab. */
  name: string;
  label: string;
  content: ReactNode;
}

/** Each tab has its own URL, below the record's. */
export function PageTabs({ base, tabs }: { base: string; tabs: Tab[] }) {
  const { tab } = useParams();
  const shown = tabs.find(({ name }) => name === tab) ?? tabs[0];
  return (
    <>
      <nav className="tabs" aria-label="Parts of this page">
        {tabs.map(({ name, label }) => (
          <Link
            key={name}
            to={name ? `${base}/${name}` : base}
            preventScrollReset
            aria-current={name === shown?.name ? "page" : undefined}
          >
            {label}
          </Link>
        ))}
      </nav>
      <Fragment key={shown?.name}>{shown?.content}</Fragment>
    </>
  );
}
