/** The event counters. */
export function newVmStat() {
  return {
    pgactivate: 0,
    pgdeactivate: 0,
    pgrotated: 0,
    pgrefill: 0,
    pgscan_direct: 0,
    pgscan_kswapd: 0,
    kswapd_steal: 0,
    pswpin: 0,
    pswpout: 0,
    pgmajfault: 0,
    allocstall: 0,
    pageoutrun: 0,
    slabs_scanned: 0,
  };
}

export type VmStat = ReturnType<typeof newVmStat>;
