"""The kernels that anneal a route plan."""
