import { Button } from "@mantine/core";
import { Plus } from "lucide-react";
import { Link, NavLink, Outlet } from "react-router";
import { AccountMenu } from "@/features/accounts/AccountMenu";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import classes from "./Frame.module.css";
import { paths } from "./paths";

const SECTIONS = [
  { label: "Voyages", to: paths.home },
  { label: "Look at a ship", to: paths.look },
  { label: "Vessels", to: paths.vessels },
  { label: "Yards", to: paths.yards },
  { label: "History", to: paths.history },
];

export function Frame() {
  return (
    <div className={classes.frame}>
      <header className={classes.header}>
        <a href="#main" className={classes.skip}>
          Skip to the content
        </a>
        <Link to={paths.home} className={classes.brand}>
          <img src="/favicon.svg" alt="" width={28} height={28} />
          Baywise
        </Link>
        <nav className={classes.nav} aria-label="Sections">
          {SECTIONS.map(({ label, to }) => (
            <NavLink key={to} to={to}>
              {label}
            </NavLink>
          ))}
        </nav>
        <ForPlanners>
          <Button component={Link} to={paths.newCall()} leftSection={<Plus size={14} />}>
            New call
          </Button>
        </ForPlanners>
        <AccountMenu />
      </header>
      <main id="main" className={classes.main} tabIndex={-1}>
        <Outlet />
      </main>
    </div>
  );
}
