import { Button } from "@mantine/core";
import { Link, useRouteError } from "react-router";
import { messageOf } from "@/api/problem";
import { Empty } from "@/components/Empty";
import { paths } from "./paths";

export function NotFound() {
  return (
    <Empty title="There is no such page" hint="Check the address, or start from the voyages.">
      <Button component={Link} to={paths.home}>
        Go to the voyages
      </Button>
    </Empty>
  );
}

export function RouteFailure() {
  return (
    <Empty
      title="This page could not be shown"
      hint={`Nothing that was stored is lost. The cause: ${messageOf(useRouteError())}`}
    >
      <Button onClick={() => window.location.reload()}>Reload the page</Button>
    </Empty>
  );
}
