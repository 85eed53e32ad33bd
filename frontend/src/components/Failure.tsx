import { Alert, Button } from "@mantine/core";
import { CircleAlert } from "lucide-react";
import { Link } from "react-router";
import { messageOf, Problem } from "@/api/problem";
import { paths } from "@/app/paths";
import { Empty } from "./Empty";

/** Stands in for something that could not be loaded. */
export function Failure(props: { what: string; error: unknown; retry: () => void }) {
  const { what, error, retry } = props;
  const hopeless = error instanceof Problem && [404, 422].includes(error.status);
  return (
    <div role="alert">
      <Empty title={`Could not load ${what}`} hint={messageOf(error)}>
        {hopeless ? (
          <Button component={Link} to={paths.home} variant="default">
            Go to the voyages
          </Button>
        ) : (
          <Button onClick={retry}>Try again</Button>
        )}
      </Empty>
    </div>
  );
}

/** Why an action was refused, shown beside its form. Nothing while there is no error. */
export function Refusal({ error }: { error: unknown }) {
  if (!error) return null;
  return (
    <Alert color="red" p="xs" icon={<CircleAlert size={16} />} style={{ whiteSpace: "pre-line" }}>
      {messageOf(error)}
    </Alert>
  );
}
