import { Button, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { client, describeFailure, isUnauthenticated, type Payload } from "../api/client";
import { saveToken } from "../api/saved-token";
import { viewerQuery } from "../api/viewer";
import { CheckField, TextField } from "../forms/fields";
import { useForm } from "../forms/use-form";
import { useSubmission } from "../forms/use-submission";
import { Notice, Notices } from "../parts/feedback";
import { Brand } from "./brand";

const refusal: Payload = {
  userErrors: [{ code: "INVALID", field: ["token"], message: "This token is unknown, revoked or expired." }],
};

async function tryToken(token: string): Promise<Payload> {
  // A header can't carry other characters, and no token has them.
  if (!/^[ -~]+$/.test(token)) return refusal;
  const { error } = await client.query(
    viewerQuery,
    {},
    { fetchOptions: { headers: { authorization: `Bearer ${token}` } } },
  );
  if (error && !isUnauthenticated(error)) throw new Error(describeFailure(error));
  return error ? refusal : { userErrors: [] };
}

export function SignIn({ wasRefused, onSignedIn }: { wasRefused: boolean; onSignedIn: () => void }) {
  useDocumentTitle("Sign in · Slipway");
  const form = useForm({ token: "", remember: false });
  const token = form.values.token.trim();
  const { busy, otherErrors, formProps } = useSubmission(
    form,
    () => tryToken(token),
    () => {
      saveToken(token, form.values);
      onSignedIn();
    },
  );
  return (
    <main className="sign-in">
      <Brand size={40} />
      <form {...formProps} className="panel">
        <Stack p="xl">
          <Title order={1} size="1.25rem">
            Sign in
          </Title>
          {wasRefused && <Notice tone="warn">Your token no longer works. Sign in with another.</Notice>}
          <TextField label="API token" type="password" required {...form.field("token")} />
          <CheckField label="Stay signed in on this device" {...form.field("remember")} />
          <Notices tone="bad" messages={otherErrors} />
          <Button type="submit" loading={busy}>
            Sign in
          </Button>
        </Stack>
      </form>
      <Text size="sm" c="dimmed" ta="center">
        A new server saves its first token as <code>admin-token</code> in its data folder, unless{" "}
        <code>SLIPWAY_ADMIN_TOKEN</code> is set.
      </Text>
    </main>
  );
}
